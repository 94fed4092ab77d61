// Simuser prints the exported API of sim and what its calls give, one fact a
// line. It is built against a release to record them, and against the checkout
// to compare. A file since_COMMIT.go is left out for releases before that one.
package main

import (
	"crypto/sha256"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"log"
	"os"
	"os/exec"
	"strings"

	"evenout/sim"
)

func main() {
	printAPI("evenout/sim")
	fmt.Println("the first processes:", sim.Processes()[:4])
	for _, process := range []sim.Process{sim.Pairs, sim.Continuous, sim.Matching, sim.Local} {
		for _, start := range []sim.Start{sim.Ramp, sim.One, sim.Half, sim.Hole, sim.Spike, sim.Random} {
			printRun(sim.Scenario{N: 21, M: 500, Start: start, Seed: 9, C: 2, Process: process})
		}
	}
	printRun(sim.Scenario{Loads: []int64{9, 2, 0, 31}})
	for i, bad := range []sim.Scenario{{}, {N: 2, M: -1}, {N: 2, C: 101}, {N: 2, Start: "peak"}, {N: 2, Process: "sort"}, {Loads: []int64{1}}} {
		_, err := sim.New(bad)
		fmt.Println("bad scenario", i, "is refused:", err != nil)
	}
}

func printAPI(path string) {
	pkg, err := importer.ForCompiler(token.NewFileSet(), "gc", exportData).Import(path)
	if err != nil {
		log.Fatal(err)
	}
	typeOf := func(o types.Object) string {
		return types.TypeString(withoutNames(o.Type()), types.RelativeTo(pkg))
	}
	for _, name := range pkg.Scope().Names() {
		if !token.IsExported(name) {
			continue
		}
		switch object := pkg.Scope().Lookup(name).(type) {
		case *types.Const:
			fmt.Println("const", name, typeOf(object), "=", object.Val())
		case *types.TypeName:
			fields, isStruct := object.Type().Underlying().(*types.Struct)
			if !isStruct {
				fmt.Println("type", name, object.Type().Underlying())
			}
			fmt.Println("type", name, "is comparable:", types.Comparable(object.Type()))
			for i := 0; isStruct && i < fields.NumFields(); i++ {
				if field := fields.Field(i); field.Exported() {
					fmt.Println("field", name, field.Name(), typeOf(field))
				}
			}
			for method := range types.NewMethodSet(types.NewPointer(object.Type())).Methods() {
				if method.Obj().Exported() {
					fmt.Println("method", name, method.Obj().Name(), typeOf(method.Obj()))
				}
			}
		default:
			fmt.Println(name, typeOf(object))
		}
	}
}

func exportData(path string) (io.ReadCloser, error) {
	file, err := exec.Command("go", "list", "-export", "-f", "{{.Export}}", path).Output()
	if err != nil {
		return nil, err
	}
	return os.Open(strings.TrimSpace(string(file)))
}

// withoutNames drops the names of parameters, which no caller depends on.
func withoutNames(t types.Type) types.Type {
	signature, ok := t.(*types.Signature)
	if !ok {
		return t
	}
	unnamed := func(tuple *types.Tuple) *types.Tuple {
		var list []*types.Var
		for v := range tuple.Variables() {
			list = append(list, types.NewParam(token.NoPos, nil, "", v.Type()))
		}
		return types.NewTuple(list...)
	}
	return types.NewSignatureType(nil, nil, nil, unnamed(signature.Params()), unnamed(signature.Results()), signature.Variadic())
}

// printRun names each field that it prints, so that a struct may gain others.
func printRun(scenario sim.Scenario) {
	var modes []sim.Mode
	if scenario.Process != sim.Continuous {
		modes = []sim.Mode{sim.Stack, sim.Skip, sim.Shuffle, sim.Proof}
	}
	run, err := sim.New(scenario, modes...)
	if err != nil {
		log.Fatal(err)
	}
	filled := run.Scenario()
	say := func(what string, values ...any) { fmt.Println(filled.Process, scenario.Start, what+":", values) }
	u, v, hasPair := run.PairAt(5)
	say("start", filled.N, filled.M, filled.C, run.Average(), run.Rounded(), run.Delta(), run.Stride(), u, v, hasPair, run.Follow(3) == nil)

	var reports, moves []any
	for range 30 {
		report := run.Step()
		for _, e := range report.Exchanges {
			reports = append(reports, report.Phase, e.U, e.V, e.LoadU, e.LoadV, e.Flow)
		}
		for _, mode := range modes {
			for _, m := range run.Moves(mode) {
				moves = append(moves, mode.In(report.Phase), m.Token, m.From.Node, m.From.Height, m.To.Node, m.To.Height, m.Shuffled, m.InBand)
			}
		}
	}
	_, refusal := run.Balance(0, 2)
	low, high := run.ExtremesOf(1, 3)
	say("steps", digest(reports), digest(moves), refusal == nil, len(run.Last().Exchanges), run.T(), run.Phi(), run.Phase(), run.Load(1), low, high)

	if mirror := run.Mirror(); mirror != nil {
		mirror.Advance(20)
		say("mirror", digest(mirror.Loads()))
	}
	run = run.Checkpoint().Resume()
	var stops []int64
	for _, goal := range []sim.Goal{sim.AtTouch, sim.AtT1 | sim.AtT2, sim.AtT3, sim.AtPerfect} {
		if run.AdvanceUntil(4000, goal) {
			stops = append(stops, run.T())
		}
	}
	var tokens []any
	for _, mode := range modes {
		trail := run.Trail(mode)
		tokens = append(tokens, run.Tokens(mode, 0), run.Tokens(mode, 3), trail.Token, trail.Place.Node, trail.Place.Height, trail.Moves)
		for _, at := range trail.Heights {
			tokens = append(tokens, at.T, at.Height)
		}
	}
	times := run.Times()
	low, high = run.Extremes()
	say("end", stops, times.T1, times.T2, times.T3, times.Perfect, times.Phase(), low, high, run.Discrepancy(), digest(run.Loads()), digest(tokens))
}

func digest(value any) string { return fmt.Sprintf("#%.6x", sha256.Sum256(fmt.Append(nil, value))) }
