package graphfile

import (
	"math"
	"strconv"
	"strings"

	"evenout/internal/input/cells"
)

// number reads a finite number, with a decimal point or comma.
func number(cell string) (float64, bool) {
	if len(cell) == 1 {
		return float64(cell[0] - '0'), cell[0]-'0' <= 9
	}
	if cell == "" || strings.IndexByte("0123456789+-.", cell[0]) < 0 {
		return 0, false
	}
	value, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
	return value, err == nil && !math.IsInf(value, 0) && !math.IsNaN(value)
}

func isNumber(cell string) bool {
	_, ok := number(cell)
	return ok
}

// wholeNumbers reads cells that are all whole numbers, none negative.
func wholeNumbers(cells []string) ([]int, bool) {
	numbers := make([]int, len(cells))
	for i, cell := range cells {
		number, err := strconv.ParseUint(cell, 10, 31)
		if err != nil {
			return nil, false
		}
		numbers[i] = int(number)
	}
	return numbers, true
}

// nodeID writes 3.0 and 3.000e+00, as pandas and NumPy save whole numbers, as 3.
func nodeID(cell string) string {
	if strings.IndexByte(cell, '.') >= 0 || strings.IndexByte(cell, '+') >= 0 {
		mantissa, _, scientific := strings.Cut(strings.ToLower(cell), "e")
		whole := scientific || strings.HasSuffix(strings.TrimRight(mantissa, "0"), ".")
		if value, ok := number(cell); ok && whole && value == math.Trunc(value) && math.Abs(value) < 1<<53 {
			return strconv.FormatInt(int64(value), 10)
		}
	}
	return cells.Name(cell)
}
