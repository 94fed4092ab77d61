package playback

import (
	"runtime"
	"testing"

	"evenout/internal/input/settings"
	"evenout/sim"
)

type blind struct{}

func (blind) Stepped(float64) {}
func (blind) Rushed()         {}
func (blind) Jumped()         {}

func heap() int64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

func TestHistoryStaysSmall(t *testing.T) {
	largest := settings.Default()
	largest.N, largest.M, largest.Mode, largest.Overlay, largest.T = 100_000,
		100_000, settings.All, settings.Mirror, 8_000_000
	longest := settings.Default()
	longest.Follow, longest.T = 3, 100_000_000
	restless := longest
	restless.N, restless.M, restless.Process, restless.T = 2, 5, sim.Local, 10_000_000
	for limit, s := range map[int64]settings.Settings{70 << 20: largest, 2 << 20: longest, 3 << 20: restless} {
		before, p := heap(), NewPlayer(blind{})
		if err := p.Go(s); err != nil {
			t.Fatal(err)
		}
		p.Work(func() bool { return true })
		if used := heap() - before; used > limit || p.Settings().T != s.T {
			t.Errorf("n = %d: %d bytes at step %d", s.N, used, p.Settings().T)
		}
	}
}
