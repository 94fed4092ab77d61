package session

import (
	"encoding/json"
	"slices"
	"strconv"
	"strings"
	"testing"

	"evenout/internal/input/settings"
)

func edgesField(value string) []settings.Field {
	return []settings.Field{{Name: "edges", Value: value}}
}

func (r *rig) openNamed(name, content string) answer {
	return r.try(byHand{OpenFile{UserFile: UserFile{Name: name, content: []byte(content)}}})
}

func TestAFileThatSaysItIsAGraphOpensAsOne(t *testing.T) {
	r := newRig(t, "t=0")
	if a := r.openNamed("a.csv", "Source,Target,weight\na,b,3\nb,c,6\nc,d,5"); a.Error != "" {
		t.Fatal(a.Error)
	}
	state := r.state()
	if state.N != 4 || state.M != 40 || state.Graph.Edges != 3 ||
		!slices.Contains(r.info.Notes, "Weights were dropped.") || r.settings.Graph.Text != "a-b, b-c, c-d" {
		t.Errorf("state %+v, notes %q, graph %+v", state.Brief, r.info.Notes, r.settings.Graph)
	}
	// The names survive a link and a scenario file, which need no worker.
	var file string
	_ = json.Unmarshal(r.call("scenario"), &file)
	other := newRig(t, "")
	other.start(fileOf(file))
	if edges := other.settings.Values["edges"]; edges != "0-1,1-2,2-3;names:a,b,c,d" || len(other.jobs) > 0 ||
		!strings.Contains(r.settings.Query, edges) {
		t.Errorf("edges %q, link %q", edges, r.settings.Query)
	}
}

func TestCommandsKeepTheirOrderWhileAGraphIsRead(t *testing.T) {
	r := newRig(t, "t=0")
	r.start(Set{Changes: Changes{Fields: edgesField("graph { a -- b -- c }")}})
	step := r.start(Step{K: "5"})
	if _, answered := r.answers[step]; answered || !slices.Contains(r.info.Notes, "Reading the graph…") {
		t.Errorf("the step did not wait; notes %q", r.info.Notes)
	}
	r.finish()
	if state := r.state(); state.N != 3 || state.M != 120 || state.T != 5 {
		t.Errorf("state %+v", state.Brief)
	}
}

func TestAnUnreadableGraphLeavesTheRun(t *testing.T) {
	r := newRig(t, "t=7")
	a := r.try(Set{Changes: Changes{Fields: append(fields("seed=2"), edgesField("0-1\n1-")...)}})
	if state := r.state(); !strings.HasPrefix(a.Error, "Line 2: “1-” is not an edge.") || state.T != 7 || state.Seed != 1 {
		t.Errorf("error %q, state %+v", a.Error, state.Brief)
	}
	if state := newRig(t, "edges=0-1,1-&seed=2").state(); len(state.Problems) != 1 || state.N != 12 || state.Seed != 2 {
		t.Errorf("from a link: %+v", state.Brief)
	}
}

func TestOffersAfterARefusal(t *testing.T) {
	r := newRig(t, "t=0")
	r.openNamed("edges.txt", "7 1\n1 2\n1 3\n8 9\n")
	if offer := r.settings.Graph.Offer; offer != "Read the file as a graph" {
		t.Fatalf("the first offer is %q", offer)
	}
	if a := r.try(TakeGraphOffer{}); !strings.Contains(a.Error, "not connected") ||
		r.settings.Graph.Offer != "Keep the largest part, with 4 nodes" {
		t.Fatalf("error %q, offer %q", a.Error, r.settings.Graph.Offer)
	}
	r.call("graphOffer")
	if edges := r.settings.Values["edges"]; edges != "0-1,0-2,0-3;names:1,2,3,7" || r.settings.Graph.Offer != "" {
		t.Errorf("edges %q, offer %q", edges, r.settings.Graph.Offer)
	}
}

func TestALargeGraphIsAnalysedByAWorker(t *testing.T) {
	var path []string
	for node := range 399 {
		path = append(path, strconv.Itoa(node)+"-"+strconv.Itoa(node+1))
	}
	r := newRig(t, "t=0")
	r.start(setTo("graph=regular&n=500"))
	id := r.start(Set{Changes: Changes{Fields: edgesField(strings.Join(path, ","))}})
	if _, answered := r.answers[id]; answered || len(r.jobs) != 2 || r.info.State.N != 400 ||
		r.info.State.Graph.Lambda2 != nil {
		t.Fatalf("before the worker: %d jobs, state %+v", len(r.jobs), r.info.State)
	}
	r.doJob()
	if r.info.State.Graph.Lambda2 != nil {
		t.Error("the result for an earlier graph was taken")
	}
	r.finish()
	const formula = 6.16847e-5 // 2 − 2cos(π/400)
	if got := *r.state().Graph.Lambda2; got < 0.999*formula || got > 1.001*formula ||
		len(r.layoutOf(r.scene.Run.Graph())) != 400 {
		t.Errorf("λ₂ = %v", got)
	}
}

func TestControlsSnapWhereScriptsAreRefused(t *testing.T) {
	r := newRig(t, "t=0")
	if a := r.try(setTo("graph=torus")); a.Error == "" {
		t.Error("a script got a torus of 12 nodes")
	}
	r.do(byHand{setTo("graph=torus")})
	if state, stops := r.state(), string(r.do(AskFittingN{[]int{2, 10, 14, 20, 100000}})); state.N != 9 ||
		state.M != 90 || stops != "[9,16,99856]" {
		t.Errorf("n = %d, m = %d, stops %s", state.N, state.M, stops)
	}
}

func TestAGraphMayBeLargerThanAListOfLoads(t *testing.T) {
	r := newRig(t, "")
	for head, fits := range map[string]bool{"source,target\n": true, "# Evenout scenario\n": true, "5\n3\n": false} {
		for size, allowed := range map[int64]bool{20e6: fits, 65e6: false} {
			if a := r.try(AskFits{UserFile{content: []byte(head)}, size}); (a.Error == "") != allowed {
				t.Errorf("%q with %d bytes: %q", head, size, a.Error)
			}
		}
	}
}

func TestTheTextOfAGraphReadsBack(t *testing.T) {
	for _, edges := range []string{"0-1,1-2", "0-1,1-2;names:a,b,c", "0-1,1-2;names:New_York,a~2C~22b,x-1"} {
		r := newRig(t, "edges="+edges)
		r.do(Set{Changes: Changes{Fields: edgesField(r.settings.Graph.Text + "\n")}})
		if r.settings.Values["edges"] != edges {
			t.Errorf("%s came back as %s", edges, r.settings.Values["edges"])
		}
	}
}
