// Package assets embeds the files that both Go and the page are built from.
package assets

import "embed"

// Text is the catalogue of all wording: one folder a language.
//
//go:embed text
var Text embed.FS

// Palette holds the colours of the light and the dark theme, as JSON.
//
//go:embed palette.json
var Palette []byte

// Tour holds the scripts of the tour's chapters. Their prose goes only into the page.
//
//go:embed tour/*.tour
var Tour embed.FS
