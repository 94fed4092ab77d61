//go:build js && wasm

// Lab is the program of the lab's Web Workers. It offers one global function,
// evenoutLab, which takes an experiment.Call and returns its answer, or an Error.
// It also does the stage's jobs on graphs and serves practice, which spares the page a third Go runtime.
package main

import (
	"reflect"
	"syscall/js"

	"evenout/internal/lab/experiment"
	"evenout/internal/lesson/checked"
	"evenout/internal/lesson/draft"
	"evenout/internal/practice/class"
	"evenout/internal/practice/screen"
	"evenout/internal/stage/graphjob"
	graphworker "evenout/internal/stage/graphjob/worker"
	"evenout/internal/text"
)

// reportEvery is the milliseconds that a runner works before the page hears of it.
const reportEvery = 100

func main() {
	clock := js.Global().Get("performance")
	worker := experiment.Worker{Slice: func() func() bool {
		end := clock.Call("now").Float() + reportEvery
		return func() bool { return clock.Call("now").Float() > end }
	}}
	js.Global().Set("evenoutLab", js.FuncOf(func(_ js.Value, args []js.Value) any {
		if args[0].Get("wording").Truthy() {
			var wording text.Wording
			fromJS(args[0].Get("wording"), reflect.ValueOf(&wording).Elem())
			text.Use(wording)
			return nil
		}
		if args[0].Get("graphJob").Truthy() {
			var job graphjob.Job
			fromJS(args[0].Get("graphJob"), reflect.ValueOf(&job).Elem())
			return toJS(reflect.ValueOf(graphworker.Do(job)))
		}
		if args[0].Get("practice").Truthy() {
			return screen.Reply(args[0].Get("practice").String())
		}
		if args[0].Get("readLesson").Truthy() {
			return checked.Reply(args[0].Get("text").String())
		}
		if args[0].Get("draft").Truthy() {
			return draft.Reply(args[0].Get("draft").String())
		}
		if args[0].Get("class").Truthy() {
			return class.Reply(args[0].Get("class").String())
		}
		if args[0].Get("handout").Truthy() {
			return handOut(args[0])
		}
		var call experiment.Call
		fromJS(args[0], reflect.ValueOf(&call).Elem())
		answer, err := worker.Answer(call)
		if err != nil {
			return js.Global().Get("Error").New(err.Error())
		}
		return toJS(reflect.ValueOf(answer))
	}))
	select {}
}
