package pool

import (
	"sync"

	"evenout/internal/lab"
)

// meter adds up the work of all batches, in guessed seconds.
type meter struct {
	mu          sync.Mutex
	done, total float64
	trials      int64
}

// entry is what a meter has heard of one batch.
type entry struct {
	meter   *meter
	seconds float64 // of one trial
	left    int64
	share   float64
}

func (m *meter) read() (share float64, trials int64) {
	m.mu.Lock()
	defer m.mu.Unlock()
	return min(1, m.done/m.total), m.trials
}

func (m *meter) enter(batch lab.Batch) entry {
	return entry{meter: m, seconds: batch.Setting.Seconds(), left: batch.Count}
}

func (e *entry) update(batch *lab.Batch) {
	finished, share := e.left-batch.Count, batch.Share()
	e.meter.mu.Lock()
	defer e.meter.mu.Unlock()
	e.meter.trials += finished
	e.meter.done += (float64(finished) + share - e.share) * e.seconds
	e.left, e.share = batch.Count, share
}
