package lab

import (
	"encoding/json"
	"testing"
)

func TestABatchKeepsItsRuleOnTheWayToAWorker(t *testing.T) {
	values := map[string]string{"n": "10", "m": "0", "steps": "30", "rule": "def f(u): return 2"}
	sweep, problems := Request{Values: values}.Read(Page)
	if problems != nil {
		t.Fatal(problems)
	}
	sent, err := json.Marshal(sweep.Batch(sweep.Settings[0], 0, 1))
	var batch Batch
	if err != nil || json.Unmarshal(sent, &batch) != nil {
		t.Fatal(err, string(sent))
	}
	trial, finished, err := batch.Work()
	if err != nil || !finished || trial.End.T != 30 || trial.End.High != 2 {
		t.Errorf("the trial is %+v, %v", trial, err)
	}
}
