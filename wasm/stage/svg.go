//go:build js && wasm

package main

import (
	"syscall/js"

	"evenout/internal/stage/picture/svg"
	"evenout/internal/stage/session"
)

// runAsSVG takes the place of Ebitengine's loop where the browser cannot run
// that. The other side is web/stage/inner/svg-screen.ts. It never returns.
func runAsSVG(h host, figure *session.Session) {
	h.script.Call("showSvgFrames", js.FuncOf(func(_ js.Value, args []js.Value) any {
		defer h.pace(figure)
		if drawn := figure.Frame(args[0].Float(), args[1].Float(), args[2].Float()); drawn != nil {
			return svg.Write(drawn, "")
		}
		return ""
	}))
	select {}
}
