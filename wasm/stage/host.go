//go:build js && wasm

package main

import (
	"syscall/js"

	"evenout/internal/stage/session"
	"evenout/wasm/paint"
)

// host is the bridge to the frame's script, web/stage/inner/main.ts.
type host struct{ script js.Value }

func newHost() host { return host{js.Global().Get("evenoutHost")} }

// serve lets the script pass on commands, and give time to a seek. Neither waits
// for a frame, so a hidden figure answers too. It returns after the shell's first
// commands, so that no time goes into a frame of the default run.
func (h host) serve(figure *session.Session) {
	receive := js.FuncOf(func(_ js.Value, args []js.Value) any {
		figure.Receive([]byte(args[0].String()), bytesOf(args[1]))
		h.pace(figure)
		return nil
	})
	work := js.FuncOf(func(js.Value, []js.Value) any {
		figure.Work()
		h.pace(figure)
		return nil
	})
	opened := make(chan struct{})
	h.script.Call("ready", receive, work, js.FuncOf(func(js.Value, []js.Value) any {
		close(opened)
		return nil
	}))
	<-opened
}

func (h host) canUseEbitengine() bool { return h.script.Call("canUseEbitengine").Bool() }

func (h host) pace(figure *session.Session) {
	h.script.Call("pace", figure.WantsFrames(), figure.Busy())
}

func (h host) post(message []byte) { h.script.Call("post", arrayOf(message)) }
func (h host) fail(err error)      { h.script.Call("fail", err.Error()) }

func (h host) rasterize(text string, size int, bold bool) paint.Bitmap {
	drawn := h.script.Call("rasterize", text, size, bold)
	return paint.Bitmap{
		Width: drawn.Get("width").Int(), Height: drawn.Get("height").Int(),
		Advance: drawn.Get("advance").Float(), Pixels: bytesOf(drawn.Get("pixels")),
	}
}

func arrayOf(bytes []byte) js.Value {
	array := js.Global().Get("Uint8Array").New(len(bytes))
	js.CopyBytesToJS(array, bytes)
	return array
}

func bytesOf(array js.Value) []byte {
	if !array.Truthy() {
		return nil
	}
	bytes := make([]byte, array.Length())
	js.CopyBytesToGo(bytes, array)
	return bytes
}
