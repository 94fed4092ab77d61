package picture

import (
	"math"
	"testing"
)

func TestWidthGoesByWhatIsDrawn(t *testing.T) {
	font := Font{Size: 10}
	for text, want := range map[string]float64{"load": 24, "Höhe": 24, "Ho\u0308he": 24, "负载": 20, "目标：r": 36} {
		if got := font.Width(text); math.Abs(got-want) > 1e-9 {
			t.Errorf("%q is %v wide; want %v", text, got, want)
		}
	}
}
