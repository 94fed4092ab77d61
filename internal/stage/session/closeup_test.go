package session

import "testing"

func TestACloseUpFromALinkSaysOnlyTrulyThatTheModesDiffer(t *testing.T) {
	for query, differ := range map[string]bool{
		"loads=8,0":                      true,
		"loads=8,0&mode=skip":            true,
		"loads=5,3":                      false,
		"loads=5,3&mode=all":             false,
		"loads=4,4":                      false,
		"loads=3,1,3,1&process=matching": false,
	} {
		r := newRig(t, query+"&t=1&closeup=1")
		if note := r.exampleNote(); (note != "") != differ {
			t.Errorf("%s has the note %q", query, note)
		}
	}
}
