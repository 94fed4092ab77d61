package cells

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"evenout/internal/text"
)

// MaxBytes is the size of the largest file that is read.
const MaxBytes = 10_000_000

// TooLarge returns the error for a file of more than MaxBytes, or nil.
func TooLarge(size int64) error {
	if size > MaxBytes {
		return text.Error("loads.fileTooLarge", "size", size, "megabytes", MaxBytes/1_000_000)
	}
	return nil
}

// Decode turns a file into UTF-8 text whose lines end in "\n".
func Decode(data []byte) (string, error) {
	if err := TooLarge(int64(len(data))); err != nil {
		return "", err
	}
	decoded, err := DecodeVerbatim(data)
	return Tidy(decoded), err
}

// DecodeVerbatim is Decode for a file of any size, and without Tidy.
func DecodeVerbatim(data []byte) (string, error) {
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")) {
		return "", text.Error("loads.workbook")
	}
	// DOS ends a file with Ctrl-Z.
	decoded := strings.TrimSuffix(toUTF8(data), "\x1a")
	if strings.HasPrefix(decoded, "%PDF-") || strings.HasPrefix(decoded, `{\rtf`) ||
		strings.ContainsFunc(decoded, isBinary) {
		return "", text.Error("loads.binary")
	}
	return decoded, nil
}

// IsUnicode reports whether a file's letters can be read without a guess at its code page.
func IsUnicode(data []byte) bool { return utf8.Valid(data) || utf16Order(data) != nil }

func isBinary(r rune) bool { return r < '\t' || r > '\r' && r < ' ' }

func toUTF8(data []byte) string {
	if order := utf16Order(data); order != nil && len(data)%2 == 0 {
		units := make([]uint16, len(data)/2)
		for i := range units {
			units[i] = order.Uint16(data[2*i:])
		}
		return string(utf16.Decode(units))
	}
	if utf8.Valid(data) {
		return string(data)
	}
	// Digits and separators are the same in every legacy code page, so taking
	// it for Windows' Western one can garble a name but never a load.
	from0x80 := []rune("€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ")
	var out strings.Builder
	for len(data) > 0 {
		// One stray byte does not spoil what is UTF-8 around it.
		letter, size := utf8.DecodeRune(data)
		if size == 1 {
			letter = rune(data[0])
			if letter >= 0x80 && letter < 0xa0 {
				letter = from0x80[letter-0x80]
			}
		}
		out.WriteRune(letter)
		data = data[size:]
	}
	return out.String()
}

// utf16Order returns nil for anything but UTF-16. Without a byte-order mark,
// the zero halves of digits and separators give it away.
func utf16Order(data []byte) binary.ByteOrder {
	var zeros [2]int
	for i, b := range data {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}):
		return binary.LittleEndian
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}):
		return binary.BigEndian
	case zeros[1] > len(data)/8 && zeros[1] > 4*zeros[0]:
		return binary.LittleEndian
	case zeros[0] > len(data)/8 && zeros[0] > 4*zeros[1]:
		return binary.BigEndian
	}
	return nil
}

// plainer drops invisible marks and undoes what editors and keyboards do to
// line ends, quotes, commas and digits.
var plainer = strings.NewReplacer(
	"\r\n", "\n", "\r", "\n", "\u2028", "\n", "\f", "\n",
	"\ufeff", "", "\u200b", "", "\u200e", "", "\u200f", "",
	"“", `"`, "”", `"`, "，", ", ", "、", ", ", "；", ";", "．", ".", "\u3000", " ",
	"０", "0", "１", "1", "２", "2", "３", "3", "４", "4", "５", "5", "６", "6", "７", "7", "８", "8", "９", "9",
)

// Tidy makes text plain: see plainer.
func Tidy(input string) string { return plainer.Replace(input) }
