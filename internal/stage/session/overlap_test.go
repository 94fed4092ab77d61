package session

import (
	"fmt"
	"math"
	"strings"
	"testing"
)

func TestAScriptsStepDuringPlayMarksTheNodeThatTheCaptionNames(t *testing.T) {
	r := newRig(t, "n=12&m=600&start=one&until=never")
	var feet []float64
	for node := range 12 {
		feet = append(feet, r.footOf(node).X)
	}
	r.do(Play{})
	for i := range 12 {
		r.play(0.13 * float64(i))
		r.do(Step{K: "1"})
		u, marked := r.scene.Run.Last().Exchanges[0].U, false
		for _, label := range r.labels("u") {
			isTag := label.Text == "u" || strings.HasPrefix(label.Text, "u =")
			marked = marked || isTag && math.Abs(label.X-feet[u]) < (feet[1]-feet[0])/2
		}
		if !marked || !strings.Contains(r.info.Step, fmt.Sprintf(": node %d ", u)) {
			t.Errorf("u is %d, marked: %v, under the caption %q", u, marked, r.info.Step)
		}
	}
}
