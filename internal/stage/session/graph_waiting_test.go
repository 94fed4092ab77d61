package session

import (
	"strconv"
	"strings"
	"testing"

	"evenout/internal/stage/graphjob"
	"evenout/internal/stage/picture"
)

func TestALargeGraphsEdgesShowOnceItsLayoutHasComeOrFailed(t *testing.T) {
	const edges = 1200
	var path []string
	for node := range edges {
		path = append(path, strconv.Itoa(node)+"-"+strconv.Itoa(node+1))
	}
	for _, fails := range []bool{false, true} {
		r := newRig(t, "t=0")
		lines := func() (count int) {
			r.scene.Advance(2)
			for _, shape := range r.scene.Draw().Shapes() {
				if shape.Kind == picture.Line {
					count++
				}
			}
			return count
		}
		r.start(Set{Changes: Changes{Fields: edgesField(strings.Join(path, ","))}})
		before := lines()
		if fails {
			r.start(TakeGraphResult{graphjob.Result{ID: r.analysis.job, Error: "no worker"}})
		} else {
			r.finish()
		}
		if after := lines(); after-before != edges {
			t.Errorf("failure %v: %d lines before the worker's answer, and %d after", fails, before, after)
		}
	}
}
