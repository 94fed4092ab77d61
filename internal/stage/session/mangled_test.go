package session

import (
	"slices"
	"testing"

	"evenout/internal/input/settings"
)

func TestAMangledLinkTellsTheShellItsOtherFields(t *testing.T) {
	clean := []settings.Field{{Name: "n", Value: "8"}, {Name: "id", Value: "7"}, {Name: "lesson", Value: "4"}}
	if repaired, link := repair(clean); link != nil || !slices.Equal(repaired, clean) {
		t.Errorf("a good link gives %v, %v", repaired, link)
	}
	_, link := repair([]settings.Field{{Name: "n=8&lab=race&id=7&lesson=4"}})
	if !slices.Equal(link.Lab, []settings.Field{{Name: "lab", Value: "race"}}) || !slices.Equal(link.Foreign, clean[1:]) {
		t.Errorf("a mangled link gives %v", link)
	}
}
