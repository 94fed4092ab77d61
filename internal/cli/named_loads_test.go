package cli

import (
	"fmt"
	"testing"
)

func TestLoadsMayNameTheNodesOfTheGraph(t *testing.T) {
	const flags = " --edges Beak-Grin,Grin-Zap --loads Zap:620,Beak:3"
	if loads := fmt.Sprint(fieldsOf(t, "run --steps 0"+flags)["loads"]); loads != "[3 0 620]" {
		t.Errorf("run starts from %s", loads)
	}
	byName := succeed(t, evenout(t, "sweep --trials 2"+flags))
	if byNumber := succeed(t, evenout(t, "sweep --trials 2 --edges 0-1,1-2 --loads 3,0,620")); byName != byNumber {
		t.Errorf("sweep gives %s by name and %s by number", byName, byNumber)
	}
}
