package cells

import (
	"encoding/binary"
	"strings"
	"testing"
	"unicode/utf16"
)

func inUTF16(order binary.AppendByteOrder, content string) []byte {
	var data []byte
	for _, unit := range utf16.Encode([]rune(content)) {
		data = order.AppendUint16(data, unit)
	}
	return data
}

func TestDecodeReadsEveryEncoding(t *testing.T) {
	const want = "Größe\n5\n3\n"
	for name, data := range map[string][]byte{
		"UTF-8":           []byte(want),
		"UTF-8 marked":    []byte("\ufeff" + want),
		"CRLF":            []byte("Größe\r\n5\r\n3\r\n"),
		"CR":              []byte("Größe\r5\r3\r"),
		"Windows-1252":    []byte("Gr\xf6\xdfe\n5\n3\n"),
		"DOS end of file": []byte(want + "\x1a"),
		"UTF-16LE":        inUTF16(binary.LittleEndian, want),
		"UTF-16BE":        inUTF16(binary.BigEndian, want),
		"UTF-16LE marked": inUTF16(binary.LittleEndian, "\ufeff"+want),
		"UTF-16BE marked": inUTF16(binary.BigEndian, "\ufeff"+want),
	} {
		if got, err := Decode(data); err != nil || got != want {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
}

func TestDecodeRefusesWhatIsNotText(t *testing.T) {
	for data, want := range map[string]string{
		"PK\x03\x04\x14\x00":                  "is a workbook",
		"\xd0\xcf\x11\xe0\xa1\xb1":            "is a workbook",
		"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR": "is not plain text",
		"\x93NUMPY\x01\x00":                   "is not plain text",
		"%PDF-1.7\n1 0 obj":                   "is not plain text",
		"\x05\x00\x00\x00\x03\x00\x00\x00":    "is not plain text",
		strings.Repeat("1", MaxBytes+1):       "the limit is 10 MB",
	} {
		if _, err := Decode([]byte(data)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Decode(%.12q): %v; want %q", data, err, want)
		}
	}
}

func TestTooLargeBeginsAboveTenMegabytes(t *testing.T) {
	for size, refused := range map[int64]bool{0: false, 10_000_000: false, 10_000_001: true, 10<<20 + 1: true} {
		if err := TooLarge(size); (err != nil) != refused {
			t.Errorf("TooLarge(%d) = %v", size, err)
		}
	}
}
