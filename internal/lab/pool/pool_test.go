package pool

import (
	"context"
	"errors"
	"io"
	"math"
	"testing"
	"testing/synctest"

	"evenout/internal/lab"
)

func sweepOf(t testing.TB, n, trials string) lab.Sweep {
	t.Helper()
	sweep, problems := lab.Request{
		Values: map[string]string{"n": n, "avg": "10", "trials": trials}, Lists: []string{"n"},
	}.Read(lab.Terminal)
	if problems != nil {
		t.Fatal(problems)
	}
	return sweep
}

func TestProgressAddsUp(t *testing.T) {
	p := New(sweepOf(t, "12,5e4", "9"), 3)
	err := p.WriteCSV(t.Context(), io.Discard)
	if share, trials := p.Progress(); err != nil || trials != 18 || math.Abs(share-1) > 1e-9 {
		t.Errorf("share %v, %d trials, error %v", share, trials, err)
	}
}

func TestWorkWaitsForASlowReader(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		const workers = 2
		sweep := sweepOf(t, "12", "1e12")
		p, stopped := New(sweep, workers), make(chan error)
		reader, writer := io.Pipe()
		go func() { stopped <- p.WriteCSV(context.Background(), writer) }()
		synctest.Wait()
		if _, trials := p.Progress(); trials != workers*batchesAhead*sweep.Settings[0].BatchSize(batchSeconds) {
			t.Errorf("%d trials ran ahead", trials)
		}
		reader.Close()
		if err := <-stopped; !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("got %v", err)
		}
	})
}

func TestLargeTrialsGetFewerWorkers(t *testing.T) {
	for n, want := range map[string]int{"1000": 64, "12,3e7": 4, "1e8": 1} {
		sweep := sweepOf(t, n, "1")
		for i := range sweep.Settings {
			sweep.Settings[i].Engine = lab.Nodes
		}
		if got := New(sweep, 64).workers; got != want {
			t.Errorf("n = %s: %d workers, want %d", n, got, want)
		}
	}
}
