package settings

import (
	"net/url"
	"strings"
	"testing"
)

// asABrowserReads decodes each name and value once.
func asABrowserReads(query string) (fields []Field) {
	for part := range strings.SplitSeq(query, "&") {
		name, value, _ := strings.Cut(strings.ReplaceAll(part, "+", " "), "=")
		fields = append(fields, Field{Name: unescaped(name), Value: unescaped(value)})
	}
	return fields
}

func TestMangledLinksAreRead(t *testing.T) {
	const whole = "n=8&degree=3&show=caption,play"
	for _, link := range []string{
		"v=1&amp;amp;n=8&amp;amp;degree=3&amp;show=caption,play", "n=8&#38;degree=3&amp%3Bshow=caption,play",
		"n%3D8&degree%3D3&show%3Dcaption,play", url.QueryEscape(whole), url.QueryEscape(url.QueryEscape(whole)),
		"n=8%26degree=3%26show=caption%252Cplay", `n=8\u0026degree=3\u0026show=caption,play`,
		"n=8;degree=3;show=caption,play",
		"n=8°ree=3&show=caption,play", "n=3D8&degree=3D3&show=3Dcaption,play", `n=8\&degree=3\&show=caption,play`,
		"?" + whole, whole + ".", whole + ").", whole + `".`, whole + ">", whole + "。", whole + "?utm_source=mail",
		whole + ".&fbclid=x", whole + "&return=https://example.edu/%3Fn%3D5%26m%3D7",
	} {
		s, problems := Default().With(KnownFields(Repaired(asABrowserReads(link))), Stage)
		if got := Query(s.Fields()); got != whole || problems != nil {
			t.Errorf("%s: %s, %v", link, got, problems)
		}
	}
}

func TestWhatIsUnclearInALinkIsNamed(t *testing.T) {
	for link, want := range map[string]string{
		"n:8": "“n:8”", "n%3": "“n%3”", "loads=5,3,...": "...", "show=pla…": "pla…",
	} {
		_, problems := Default().With(KnownFields(Repaired(asABrowserReads(link))), Stage)
		if len(problems) != 1 || !strings.Contains(problems[0].Error(), want) {
			t.Errorf("%s: %v", link, problems)
		}
	}
}

func TestTheRepairLeavesTextAlone(t *testing.T) {
	const code = "def Rule(a, b):\n    n=a%20 &amp;m=3 + b\n    return (n, a%3D)."
	for _, field := range []Field{
		{Name: "rule", Value: code}, {Name: "rule", Value: "3Dx%41&n=8."}, {Name: "loads", Value: "[5, 3]"},
		{Name: "edges", Value: "graph { a -- b;color=red }"}, {Name: "edges", Value: `"a"-"b"`},
		{Name: "style", Value: "a;n=8."},
	} {
		if got := Repaired([]Field{field}); len(got) != 1 || got[0] != field {
			t.Errorf("%v became %v", field, got)
		}
	}
	query := "n=8&rule=" + url.QueryEscape(code)
	for _, link := range []string{
		url.QueryEscape(query), strings.ReplaceAll(query, "=", "%3D"), strings.ReplaceAll(query, "&", "&amp;amp;"),
	} {
		if got := Only(Repaired(asABrowserReads(link)), "rule"); len(got) != 1 || got[0].Value != code {
			t.Errorf("%s: %v", link, got)
		}
	}
}
