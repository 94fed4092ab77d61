// Package assets embeds the files that both Go and the page are built from.
package assets

import "embed"

// Text is the English catalogue. A program gets any other language from the page.
//
//go:embed text/en/*.properties
var Text embed.FS

// Palette holds the colours of the light and the dark theme, as JSON.
//
//go:embed palette.json
var Palette []byte

// Tour holds the scripts of the tour's chapters.
//
//go:embed tour/*.tour
var Tour embed.FS

// TourProse is English. Only the command line uses it, so the linker leaves it out of the other programs.
//
//go:embed text/en/tour/*.md
var TourProse embed.FS
