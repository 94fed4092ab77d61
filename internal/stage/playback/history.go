package playback

import (
	"slices"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/sim"
)

const (
	// historyBytes bounds the checkpoints of one run, however long it is.
	historyBytes = 40 << 20
)

// Sample is one row of a run's series.
type Sample = runs.Sample

type checkpoint struct {
	t         int64
	run, twin *sim.Checkpoint
	kept      runs.Kept
}

// history remembers a run as far as it has been played. Checkpoints lie evenly;
// when they fill their budget, every second one goes.
type history struct {
	checkpoints []checkpoint
	spacing     int64
	capacity    int
	samples     []Sample
	// paperSamples are those of the overlay "paper", at the same steps. Without it they are nil.
	paperSamples []Sample
}

func newHistory(s settings.Settings, w *runs.Simulation) *history {
	nodeBytes := int64(8)
	if w.OverlayRun != nil || s.Process.Traits().MovesOneToken {
		nodeBytes = 16
	}
	tokens := s.M
	if s.Process.Traits().SumMayChange {
		tokens = sim.MaxIdentities
	}
	size := nodeBytes*int64(s.N) + 4*tokens*int64(len(s.Modes()))
	h := &history{spacing: max(1<<14, int64(s.N)), capacity: int(min(256, historyBytes/size))}
	if s.ShownOverlay() == settings.Paper {
		h.paperSamples = []Sample{}
	}
	h.save(w)
	h.sample(w)
	return h
}

// record notes the simulation if it is new ground and due.
func (h *history) record(w *runs.Simulation) {
	t, stride := w.Run.T(), w.Run.Stride()
	if t > h.samples[len(h.samples)-1].T && runs.StepsToSample(t-stride, stride) == stride {
		h.sample(w)
	}
	if t >= h.checkpoints[len(h.checkpoints)-1].t+h.spacing {
		h.save(w)
	}
}

func (h *history) sample(w *runs.Simulation) {
	h.samples = append(h.samples, runs.SampleOf(w.Run))
	if h.paperSamples != nil {
		h.paperSamples = append(h.paperSamples, runs.SampleOf(w.OverlayRun))
	}
}

func (h *history) save(w *runs.Simulation) {
	if len(h.checkpoints) >= h.capacity {
		kept := make([]checkpoint, 0, h.capacity)
		for i := 0; i < len(h.checkpoints); i += 2 {
			kept = append(kept, h.checkpoints[i])
		}
		h.checkpoints, h.spacing = kept, 2*h.spacing
	}
	h.checkpoints = append(h.checkpoints, checkpointOf(w))
}

func checkpointOf(w *runs.Simulation) checkpoint {
	saved := checkpoint{t: w.Run.T(), run: w.Run.Checkpoint(), kept: w.Kept}
	if w.OverlayRun != nil {
		saved.twin = w.OverlayRun.Checkpoint()
	}
	return saved
}

// before returns the latest checkpoint from which t is still a step away, since
// a checkpoint does not know the step that led to it. For t = 0 it is the start.
func (h *history) before(t int64) checkpoint {
	i := len(h.checkpoints) - 1
	for i > 0 && h.checkpoints[i].t >= t {
		i--
	}
	return h.checkpoints[i]
}

func (c checkpoint) resume() *runs.Simulation {
	w := &runs.Simulation{Run: c.run.Resume(), Kept: c.kept}
	if c.twin != nil {
		w.OverlayRun = c.twin.Resume()
	}
	return w
}

// upTo returns a copy that has forgotten everything after step t.
func (h *history) upTo(t int64) *history {
	past := *h
	past.checkpoints = slices.DeleteFunc(slices.Clone(h.checkpoints), func(c checkpoint) bool { return c.t > t })
	past.samples = slices.DeleteFunc(slices.Clone(h.samples), func(s Sample) bool { return s.T > t })
	past.paperSamples = slices.DeleteFunc(slices.Clone(h.paperSamples), func(s Sample) bool { return s.T > t })
	return &past
}
