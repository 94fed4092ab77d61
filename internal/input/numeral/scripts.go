package numeral

import (
	"strings"
	"unicode"
)

// Plain writes the digits of any script as 0 to 9, and the punctuation that
// their keyboards give as its ASCII counterpart.
func Plain(input string) string { return strings.Map(plain, input) }

func plain(sign rune) rune {
	switch {
	case sign <= unicode.MaxASCII:
		return sign
	case sign >= '！' && sign <= '～':
		return sign - '！' + '!'
	case unicode.IsDigit(sign):
		// Unicode keeps the digits of a script in order, and some scripts follow one another.
		zero := sign
		for unicode.IsDigit(zero - 1) {
			zero--
		}
		return '0' + (sign-zero)%10
	}
	switch sign {
	case '、', '،':
		return ','
	case '؛':
		return ';'
	case '。', '٫':
		return '.'
	case '٬':
		return '_'
	case '\u3000':
		return ' '
	case '\u200e', '\u200f', '\u061c': // marks of the writing direction
		return -1
	}
	return sign
}
