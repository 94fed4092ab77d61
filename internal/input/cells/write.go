package cells

import "strings"

// Quote writes a user's text as a cell of a CSV file. What a spreadsheet would
// run as a formula gets an apostrophe in front, and so stays text.
func Quote(cell string) string {
	bare := strings.TrimSpace(cell)
	if bare != "" && strings.IndexByte("=+-@", bare[0]) >= 0 && strings.Trim(bare[1:], digits+".,") != "" {
		cell = "'" + cell
	}
	// Some spreadsheets also divide at semicolons and tabs.
	if strings.ContainsAny(cell, separators+"\"\r\n") {
		return `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
	}
	return cell
}
