package beamer

import (
	"slices"
	"strings"

	"evenout/internal/stage/picture/tikz"
)

// The commands that a formula may have. All of them only print.
var (
	symbols = strings.Fields(`alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi
		pi rho varrho sigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega
		ell infty partial nabla emptyset varnothing forall exists neg lnot top bot dots ldots cdots vdots ddots prime square
		le leq ge geq leqslant geqslant ne neq approx sim simeq cong equiv propto ll gg lesssim gtrsim prec preceq succ
		succeq in notin ni subset subseteq supset supseteq mid nmid parallel perp colon not
		to gets mapsto rightarrow leftarrow leftrightarrow Rightarrow Leftarrow Leftrightarrow longrightarrow Longrightarrow
		uparrow downarrow implies iff pm mp times div cdot ast star circ bullet cup cap setminus land lor wedge vee oplus
		otimes sum prod int bigcup bigcap log ln lg exp min max sup inf lim limsup liminf arg deg det dim gcd Pr sin cos tan
		bmod quad qquad displaystyle textstyle , ; : ! % # & _ $`)
	delimiters = strings.Fields(`( ) [ ] | / . \{ \} \| \lfloor \rfloor \lceil \rceil \langle \rangle \lvert \rvert
		\lVert \rVert \vert \Vert`)
	sizes         = strings.Fields(`big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr`)
	ofOneArgument = strings.Fields(`hat widehat bar overline underline tilde widetilde vec dot ddot sqrt mathbb mathbf
		mathcal mathfrak mathit mathrm mathsf mathtt boldsymbol operatorname underbrace overbrace boxed pmod`)
	ofTwoArguments = strings.Fields(`frac tfrac dfrac binom tbinom dbinom overset underset stackrel`)
	ofText         = strings.Fields(`text textrm textbf textit texttt mbox`)
	// columnsOf has the environments, with the most cells that a row may have.
	columnsOf = map[string]int{"aligned": 10, "gathered": 1, "cases": 2, "matrix": 10, "pmatrix": 10, "bmatrix": 10}
)

// deepest keeps within TeX's 255 levels of groups.
const deepest = 20

// formulaReader writes a formula anew from the parts that it understands, so that it compiles and does nothing else.
type formulaReader struct {
	rest   string
	facts  map[string]string
	depth  int
	failed bool
}

// formula is false if the source is incomplete or has another command.
func formula(source string, facts map[string]string) (tex string, ok bool) {
	r := formulaReader{rest: source, facts: facts}
	tex = r.list("")
	return tex, !r.failed
}

// next returns a command or a sign, or nothing at the end.
func (r *formulaReader) next() string {
	r.rest = strings.TrimLeft(r.rest, " \t\n")
	length := len(firstSign(r.rest))
	if after, isCommand := strings.CutPrefix(r.rest, `\`); isCommand {
		length += max(len(after)-len(strings.TrimLeft(after, letters)), len(firstSign(after)))
	}
	token := r.rest[:length]
	r.rest = r.rest[length:]
	return token
}

func (r *formulaReader) peek() string {
	ahead := *r
	return ahead.next()
}

func (r *formulaReader) require(holds bool) { r.failed = r.failed || !holds }

// list reads up to one of the ends, and leaves that unread.
func (r *formulaReader) list(ends ...string) string {
	var out strings.Builder
	// scripts has those of the latest item, which TeX takes once each.
	scripts := ""
	for !r.failed && !slices.Contains(ends, r.peek()) {
		switch token := r.next(); token {
		case "^", "_":
			r.require(!strings.Contains(scripts, token))
			scripts += token
			out.WriteString(token + r.argument())
		case "'":
			out.WriteString(`{}^{\prime}`)
			scripts = "^"
		default:
			out.WriteString(r.item(token))
			scripts = ""
		}
	}
	return out.String()
}

func (r *formulaReader) argument() string { return "{" + r.item(r.next()) + "}" }

// braced returns the source between a pair of braces.
func (r *formulaReader) braced() string {
	r.require(r.next() == "{")
	inside, rest, closed := strings.Cut(r.rest, "}")
	r.require(closed && !strings.Contains(inside, "{"))
	r.rest = rest
	return inside
}

func (r *formulaReader) delimiter() string {
	token := r.next()
	r.require(slices.Contains(delimiters, token))
	return token + " "
}

func (r *formulaReader) item(token string) string {
	r.depth++
	defer func() { r.depth-- }()
	r.require(r.depth <= deepest && token != "" && strings.IndexByte("}^_&#%$", token[0]) < 0)
	name, isCommand := strings.CutPrefix(token, `\`)
	switch {
	case r.failed:
		return ""
	case token == "{":
		// TeX drops the braces around a lone accent, whose script would then clash with the next.
		inside := r.list("}")
		if r.next() == "}" && strings.ContainsAny(inside, "^_") {
			inside += "{}"
		}
		return "{" + inside + "}"
	case slices.Contains(delimiters, token):
		return token + " "
	case isCommand:
		return r.command(name)
	case token[0] > ' ' && token[0] <= '~' && token != `"`:
		return token
	}
	return `\text{` + tikz.Escape(token) + "}"
}

func (r *formulaReader) command(name string) string {
	written := `\` + name + " "
	switch {
	case name == " " || slices.Contains(symbols, name):
		// Braces keep a script off a command that takes none.
		if next := r.peek(); (next == "^" || next == "_") && strings.HasSuffix(name, "style") {
			return written + "{}"
		}
		return written
	case slices.Contains(sizes, name):
		return written + r.delimiter()
	case name == "sqrt" && r.peek() == "[":
		return written + r.next() + "{" + r.list("]") + "}" + r.next() + r.argument()
	case slices.Contains(ofOneArgument, name):
		return written + r.argument()
	case slices.Contains(ofTwoArguments, name):
		return written + r.argument() + r.argument()
	case slices.Contains(ofText, name):
		return written + "{" + tikz.Escape(r.braced()) + "}"
	case name == "fact":
		return `\text{` + tikz.Escape(factOf(r.facts, r.braced())) + "}"
	case name == "left":
		return written + r.delimiter() + r.list(`\right`) + r.next() + r.delimiter()
	case name == "begin":
		return r.environment(r.braced())
	}
	r.failed = true
	return ""
}

func (r *formulaReader) environment(name string) string {
	body, cells := "", 1
	for !r.failed {
		r.require(cells <= columnsOf[name])
		// The braces keep a bracket or a star from being taken for an option.
		body += "{}" + r.list("&", `\\`, `\end`)
		switch r.next() {
		case "&":
			body, cells = body+"&", cells+1
		case `\\`:
			body, cells = body+`\\`, 1
		default:
			r.require(r.braced() == name)
			return `\begin{` + name + "}" + body + `\end{` + name + "}"
		}
	}
	return ""
}
