package loadlist

import "evenout/internal/input/cells"

// MaxBytes is cells.MaxBytes.
const MaxBytes = cells.MaxBytes

// These are in package cells, for callers that have yet to move there.
var (
	TooLarge       = cells.TooLarge
	Decode         = cells.Decode
	DecodeVerbatim = cells.DecodeVerbatim
	IsUnicode      = cells.IsUnicode
	Tidy           = cells.Tidy
	CutRecord      = cells.CutRecord
)
