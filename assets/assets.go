// Package assets embeds the files that both Go and the page are built from.
package assets

import "embed"

// Text is the catalogue of all wording: one folder a language.
//
//go:embed text
var Text embed.FS
