package settings

import "testing"

func TestLanguagesAndDigitsOfAnyScript(t *testing.T) {
	for _, c := range [][3]string{
		{"lang", "de-CH", "de-CH"}, {"lang", " PT_br", "pt-BR"}, {"lang", "zh-Hans-CN", "zh-CN"}, {"follow", "#5", "5"},
		{"m", "10⁶", "1000000"}, {"lang", "", "auto"}, {"lang", "<klingon>", "en"},
		{"n", "１３", "13"}, {"loads", "۱۲\n0\n7", "12,0,7"}, {"loads", "１２，０、７", "12,0,7"}, {"loads", "١٢، ٠، ٧", "12,0,7"},
		{"picks", "１：０－５，２：３－１", "1:0-5,2:3-1"}, {"tour", "４．２", "4.2"},
	} {
		name, value, want := c[0], c[1], c[2]
		s, problems := Default().With([]Field{{Name: name, Value: value}}, Stage)
		if got := s.Values()[name]; got != want || len(problems) > 0 {
			t.Errorf("%s = %q gives %q, %v; want %q", name, value, got, problems, want)
		}
	}
}

func TestASharedRunHasNoLanguage(t *testing.T) {
	s, _ := Default().With([]Field{{Name: "lang", Value: "de"}}, Stage)
	if got := Query(s.Shared()); got != Query(Default().Shared()) || Query(s.Fields()) != "lang=de" {
		t.Errorf("the link is %q, and the address %q", got, Query(s.Fields()))
	}
}
