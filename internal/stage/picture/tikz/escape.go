package tikz

import (
	"slices"
	"strings"

	"evenout/internal/stage/picture"
)

// signs are written so that LaTeX's default fonts have them as outlines.
var signs = map[rune]string{
	'#': `\#`, '%': `\%`, '&': `\&`, '_': `\_`, '$': `{\char36}`, '^': `\^{}`, '"': `''`, '`': `{}'`, '-': `-{}`,
	'{': `$\{$`, '}': `$\}$`, '\\': `$\backslash$`, '~': `$\sim$`, '<': `$<$`, '>': `$>$`, '|': `$|$`,
	'ĥ': `\^{h}`, '…': `\ldots{}`, '–': `--`, '—': `---`, '“': "``", '”': `''`,
	'‘': "`", '’': `'`, '\u00a0': `~`, '\u202f': `\,`,
	'„': `,{},`, '‚': `,`, '«': `{\tiny$\ll$}`, '»': `{\tiny$\gg$}`, 'º': `$^{\mathsf{o}}$`, 'ª': `$^{\mathsf{a}}$`,
	'Φ': `$\mathsf{\Phi}$`, 'Δ': `$\mathsf{\Delta}$`, 'λ': `$\lambda$`, 'ℓ': `$\ell$`,
	'−': `$-$`, '±': `$\pm$`, '×': `$\times$`, '·': `$\cdot$`, '≈': `$\approx$`,
	'≤': `$\leq$`, '≥': `$\geq$`, '≠': `$\neq$`,
	'→': `$\rightarrow$`, '←': `$\leftarrow$`, '↑': `$\uparrow$`, '↓': `$\downarrow$`, '↔': `$\leftrightarrow$`,
	'∅': `$\emptyset$`, '⌈': `$\lceil$`, '⌉': `$\rceil$`, '⌊': `$\lfloor$`, '⌋': `$\rfloor$`,
	'½': `$\frac12$`, '÷': `$\div$`, '√': `$\surd$`, '✓': `$\surd$`,
	'°': `$^\circ$`, 'µ': `$\mu$`,
	'▲': `$\bigtriangleup$`, '▼': `$\bigtriangledown$`,
}

// accented are the letters beyond ASCII that LaTeX can build in its default encoding.
const accented = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿĂăĆćČčĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŤŮůŰűŹźŻżŽž¡¿"

var (
	raised  = []rune("⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
	lowered = []rune("₀₁₂₃₄₅₆₇₈₉₋")
)

// CanWrite reports whether pdflatex has every sign of a text.
func CanWrite(text string) bool {
	return strings.Count(Escape(text), "?") == strings.Count(text, "?")
}

// Lacking lists, once each, the signs of a picture that Write turns into question marks.
func Lacking(p *picture.Picture) (lacking []string) {
	for _, shape := range p.Shapes() {
		for sign := range strings.SplitSeq(shape.Text, "") {
			if !CanWrite(sign) && !slices.Contains(lacking, sign) {
				lacking = append(lacking, sign)
			}
		}
	}
	return lacking
}

// Escape turns text into TeX that only prints it. A sign that pdflatex lacks becomes a question mark.
func Escape(text string) string {
	var out strings.Builder
	for _, sign := range text {
		switch written, known := signs[sign]; {
		case known:
			out.WriteString(written)
		case sign >= ' ' && sign <= '~' || strings.ContainsRune(accented, sign):
			out.WriteRune(sign)
		default:
			out.WriteString(scriptOrUnknown(sign))
		}
	}
	return out.String()
}

func scriptOrUnknown(sign rune) string {
	for i, plain := range "0123456789-" {
		switch sign {
		case raised[i]:
			return `$^{\mathsf{` + string(plain) + `}}$`
		case lowered[i]:
			return `$_{\mathsf{` + string(plain) + `}}$`
		}
	}
	return "?"
}
