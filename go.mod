module evenout

go 1.26.0

require golang.org/x/term v0.49.0

require gonum.org/v1/gonum v0.17.0

require golang.org/x/text v0.41.0

require (
	github.com/creack/pty v1.1.24
	github.com/ebitengine/gomobile v0.0.0-20260820040257-d11f821a26a6 // indirect
	github.com/ebitengine/hideconsole v1.0.0 // indirect
	github.com/ebitengine/purego v0.11.3 // indirect
	github.com/hajimehoshi/ebiten/v2 v2.10.6
	golang.org/x/sync v0.22.0 // indirect
	golang.org/x/sys v0.51.0 // indirect
	pgregory.net/rapid v1.3.0
)
