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

// Tour holds the scripts of the tour's chapters. Their prose goes only into the page.
//
//go:embed tour/*.tour
var Tour embed.FS
