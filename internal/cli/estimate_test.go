package cli

import "testing"

func TestStepsThatAreSkippedAreNotAnnouncedAsWork(t *testing.T) {
	if got := finish(evenout(t, "run --n 12 --m 120 --steps 1e15")); got.status != 0 || got.stderr != "" {
		t.Errorf("status %d, stderr %q", got.status, got.stderr)
	}
}
