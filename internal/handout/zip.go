package handout

import (
	"encoding/binary"
	"hash/crc32"
)

// zipped writes an archive without compression, since archive/zip would add too much to the single file.
func zipped(files ...File) []byte {
	const (
		version = 20
		// A fixed date, 1 January 2000, makes the same lesson give the same file.
		date = 20<<9 | 1<<5 | 1
	)
	var archive, directory []byte
	for _, file := range files {
		// No flags, no compression, midnight, and no extra field.
		header := appendShorts(nil, version, 0, 0, 0, date)
		header = binary.LittleEndian.AppendUint32(header, crc32.ChecksumIEEE(file.Content))
		header = appendLongs(header, len(file.Content), len(file.Content))
		header = appendShorts(header, len(file.Name), 0)

		directory = append(appendShorts(append(directory, "PK\x01\x02"...), version), header...)
		// No comment, the first disk, and no attributes.
		directory = appendLongs(appendShorts(directory, 0, 0, 0), 0, len(archive))
		directory = append(directory, file.Name...)

		archive = append(append(archive, "PK\x03\x04"...), header...)
		archive = append(append(archive, file.Name...), file.Content...)
	}
	end := appendShorts([]byte("PK\x05\x06"), 0, 0, len(files), len(files))
	end = appendShorts(appendLongs(end, len(directory), len(archive)), 0)
	return append(append(archive, directory...), end...)
}

func appendShorts(to []byte, numbers ...int) []byte {
	for _, number := range numbers {
		to = binary.LittleEndian.AppendUint16(to, uint16(number))
	}
	return to
}

func appendLongs(to []byte, numbers ...int) []byte {
	for _, number := range numbers {
		to = binary.LittleEndian.AppendUint32(to, uint32(number))
	}
	return to
}
