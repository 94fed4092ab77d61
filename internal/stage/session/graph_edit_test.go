package session

import (
	"strings"
	"testing"
)

const drawnPod = "0-2,1-2,1-3;names:Grin,Beak,SN90,Zap;at:0_0,9999_0,5000_5000,9999_5000"

func (r *rig) useGraph(text string) { r.do(byHand{Set{Changes: Changes{Fields: edgesField(text)}}}) }

func TestEditingTheTextOfAGraphKeepsItsNodesAndTheirLoads(t *testing.T) {
	r := newRig(t, "edges="+drawnPod+"&loads=Beak:620,Zap:3")
	for _, edit := range []struct{ text, edges, loads string }{
		{r.settings.Graph.Text, drawnPod, "0,620,0,3"},
		{"Zap-Grin, " + r.settings.Graph.Text, "0-2,0-3,1-2,1-3;" + drawnPod[12:], "0,620,0,3"},
		{"New-Zap, Zap-Beak, SN90-Beak", "0-1,0-2,2-3;names:Beak,SN90,Zap,New;at:", "620,0,3,0"},
		{"x-y", "0-1;names:x,y", ""},
	} {
		r.useGraph(edit.text)
		if got := r.settings.Values; !strings.HasPrefix(got["edges"], edit.edges) || got["loads"] != edit.loads {
			t.Errorf("%q gave %s with the loads %s", edit.text, got["edges"], got["loads"])
		}
	}
}

func TestEditingAGraphWithoutNamesKeepsItsPositions(t *testing.T) {
	const at = ";at:0_0,9999_0,5000_5000"
	r := newRig(t, "edges=0-1,1-2"+at)
	r.useGraph("0-1, 1-2, 0-2")
	if got := r.settings.Values["edges"]; got != "0-1,0-2,1-2"+at {
		t.Errorf("got %s", got)
	}
}

func TestAFileOfLoadsNamesTheNodesOfTheGraph(t *testing.T) {
	r := newRig(t, "edges="+drawnPod)
	if a := r.openNamed("loads.csv", "name,load\nZap,620\n"); r.settings.Values["loads"] != "0,0,0,620" {
		t.Errorf("loads %s, error %q", r.settings.Values["loads"], a.Error)
	}
}

func TestTooManyEdgesAreRefusedWithoutAWorker(t *testing.T) {
	for _, edge := range []string{"0-1,", "0 1\n"} {
		changes := &Set{Changes: Changes{Fields: edgesField("")}}
		changes.attach([]byte(strings.Repeat(edge, 2_000_001)))
		_, needed := newRig(t, "").readingJob(command{operation: changes})
		if needed || len(changes.Fields) > 0 || !strings.Contains(changes.refused[0].Error(), "too many edges") {
			t.Errorf("%q: a worker is needed: %v; refused: %v", edge, needed, changes.refused)
		}
	}
}
