package graphfile

// The formats in this file announce their number of nodes, and count them from 1.

import (
	"strconv"
	"strings"

	"evenout/internal/input/cells"
	"evenout/internal/text"
)

// sizes reads the counts of a line whose expected form is given.
func sizes(line int, words []string, count int, form string) ([]int, error) {
	values := make([]int, count)
	for i := range values {
		var value float64
		ok := false
		if i < len(words) {
			value, ok = number(words[i])
		}
		values[i] = int(min(value, 1<<40))
		if !ok || value < 0 {
			return nil, refuse(line, "graphfile.sizes", "value", text.Excerpt(strings.Join(words, " ")), "form", form)
		}
	}
	return values, nil
}

func (b *builder) declare(nodes, edges int) error {
	b.declared = nodes
	return b.expect(nodes, edges)
}

// declaredNode returns the node with a number from 1 to the announced one.
func (b *builder) declaredNode(line int, word string) (int32, error) {
	number, err := strconv.Atoi(nodeID(word))
	if err != nil || number < 1 || number > b.declared {
		return 0, refuse(line, "graphfile.nodeNumber", "value", text.Excerpt(word), "most", b.declared)
	}
	return b.numbered(number), b.err
}

// joinDeclared adds the edge "u v" or "u v weight". The weight 0 is no edge if zeroIsNone.
func (b *builder) joinDeclared(line int, words []string, zeroIsNone bool) error {
	if len(words) < 2 {
		return notEdge(line, words)
	}
	u, err := b.declaredNode(line, words[0])
	if err != nil {
		return err
	}
	v, err := b.declaredNode(line, words[1])
	if err != nil {
		return err
	}
	if len(words) > 2 && isNumber(words[2]) {
		if weight, _ := number(words[2]); weight == 0 && zeroIsNone && len(words) == 3 {
			return nil
		}
		b.weigh(words[2])
	}
	b.join(u, v)
	return b.err
}

// readDIMACS reads "p edge nodes edges", then "e u v" or "a u v weight".
func (b *builder) readDIMACS(content string) error {
	var announced, announcedAt, found int
	for line, record := range cells.Lines(content) {
		var err error
		switch words := strings.Fields(record); {
		case len(words) == 0:
		case strings.EqualFold(words[0], "p") && announcedAt == 0:
			var counts []int
			counts, err = sizes(line, words[min(2, len(words)):], 2, "p edge NODES EDGES")
			if err == nil {
				announced, announcedAt, err = counts[1], line, b.declare(counts[0], counts[1])
			}
		case strings.EqualFold(words[0], "e"), strings.EqualFold(words[0], "a"):
			b.directed = b.directed || strings.EqualFold(words[0], "a")
			found, err = found+1, b.joinDeclared(line, words[1:], false)
		case isNumber(words[0]): // The PACE challenges leave out the "e".
			found, err = found+1, b.joinDeclared(line, words, false)
		case len(words[0]) > 1 && words[0][0] != 'c':
			err = b.unexpected(line, record)
		}
		if err != nil {
			return err
		}
	}
	// Some files count each edge in both directions, and list it once.
	if found < announced && 2*found != announced {
		return refuse(announcedAt, "graphfile.count", "declared", announced, "found", found)
	}
	return nil
}

// readMatrixMarket reads a banner, a line of sizes, and entries: "row column value"
// in the coordinate form, and values column by column in the array form.
func (b *builder) readMatrixMarket(content string) error {
	banner, _, _ := strings.Cut(strings.ToLower(strings.TrimSpace(content)), "\n")
	dense, skew := strings.Contains(banner, " array"), strings.Contains(banner, "skew")
	b.bothWays = !strings.Contains(banner, "symmetric") && !strings.Contains(banner, "hermitian")
	var announced, announcedAt, found int
	row, column := 1, 1
	for line, record := range cells.Lines(content) {
		var err error
		switch words := strings.Fields(record); {
		case len(words) == 0:
		case announcedAt == 0:
			announcedAt = line
			announced, err = b.declareMatrix(line, words, dense, skew)
			if skew {
				row = 2
			}
		case len(words) > 2 && isWord(words[2]), dense && isWord(words[0]):
			err = refuse(line, "graphfile.entry", "value", text.Excerpt(words[len(words)-1]))
		case dense:
			found, err = found+1, b.joinDeclared(line, []string{strconv.Itoa(row), strconv.Itoa(column), words[0]}, true)
			row++
			if row > b.declared {
				column++
				row = column
				if b.bothWays {
					row = 1
				} else if skew {
					row++
				}
			}
		default:
			found, err = found+1, b.joinDeclared(line, words, true)
		}
		if err != nil {
			return err
		}
	}
	if found < announced {
		return refuse(announcedAt, "graphfile.count", "declared", announced, "found", found)
	}
	return nil
}

// declareMatrix reads the line of sizes, and returns the number of entries to come.
func (b *builder) declareMatrix(line int, words []string, dense, skew bool) (int, error) {
	count, form := 3, "ROWS COLUMNS ENTRIES"
	if dense {
		count, form = 2, "ROWS COLUMNS"
	}
	counts, err := sizes(line, words, count, form)
	if err != nil {
		return 0, err
	}
	switch n := counts[0]; {
	case n != counts[1]:
		return 0, refuse(line, "graphfile.notSquare", "rows", n, "columns", counts[1])
	case !dense:
		return counts[2], b.declare(n, counts[2]-n) // Up to n entries are on the diagonal.
	case b.bothWays:
		return n * n, b.declare(n, 0)
	case skew:
		return n * (n - 1) / 2, b.declare(n, 0)
	default:
		return n * (n + 1) / 2, b.declare(n, 0)
	}
}
