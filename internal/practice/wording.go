package practice

// What a question asks, and why its answer is right. The sentences serve the screen and the paper alike.

import (
	"encoding/json"
	"slices"
	"strings"

	"evenout/internal/text"
	"evenout/sim"
)

// Prompt words the question for a reader who sees its state drawn. It gives no answer away.
func (q Question) Prompt() string {
	values := q.numbers()
	asked := text.Get("practice.prompt."+string(q.Kind), values...)
	if q.U == nil {
		return asked
	}
	return text.Get("practice.meet", values...) + " " + asked
}

// numbers names what the sentences about the state may quote.
func (q Question) numbers() []any {
	r := q.rounded()
	values := []any{"n", len(q.Loads), "r", r, "c", q.C, "reach", 2 * q.C, "low", max(r-1, 0), "high", r + 1}
	if q.U != nil {
		values = append(values, "u", *q.U, "v", *q.V, "loadU", q.Loads[*q.U], "loadV", q.Loads[*q.V])
	}
	if q.Token != nil {
		values = append(values, "token", *q.Token)
	}
	return append(values, "mode", modeName(q.Mode))
}

// Explanation says why the right answer is right, with the numbers.
func (q Question) Explanation() string {
	switch q.Kind {
	case Loads:
		return q.explainLoads()
	case Move:
		return q.explainMove(q.Mode)
	case Mode:
		return q.explainMode()
	case Height:
		ends := q.heightIn(q.stepped(q.Mode))
		return q.explainMove(q.Mode) + " " + q.why("height", "below", ends+q.rounded(), "answer", ends)
	case Chance:
		return q.explainChance()
	case Drop:
		return q.explainDrop(*q.U, *q.V)
	case Best:
		pair := bestPairs(q.Loads)[0]
		return q.why("best", "first", pair[0], "second", pair[1]) + " " + q.explainDrop(pair[0], pair[1])
	case Goals:
		return q.explainGoals()
	default:
		return q.explainFewest()
	}
}

func (q Question) why(name string, values ...any) string {
	return text.Get("practice.why."+name, append(values, q.numbers()...)...)
}

func (q Question) explainLoads() string {
	total := q.Loads[*q.U] + q.Loads[*q.V]
	name := []string{"even", "odd"}[total%2]
	return q.why(name, "sum", total, "afterU", (total+1)/2, "afterV", total/2)
}

// modeName is the name that the stage gives a mode, in the reader's language.
func modeName(mode sim.Mode) string {
	if mode == "" {
		return ""
	}
	return text.Get("stage." + string(mode))
}

// crossing returns the tokens that change nodes in a mode, from the bottom of their new pile up.
func (q Question) crossing(mode sim.Mode) []int32 {
	before := q.Before()
	taker := 1 - giverOf(before)
	return q.stepped(mode)[taker][len(before[taker]):]
}

func (q Question) explainMove(mode sim.Mode) string {
	giver, moved := []int{*q.U, *q.V}[giverOf(q.Before())], q.crossing(mode)
	return q.explainLoads() + " " + q.why(string(mode), "count", len(moved), "giver", giver, "tokens", listed(moved))
}

func (q Question) explainMode() string {
	possible := q.possibleModes()
	var sentences []string
	for _, mode := range []sim.Mode{sim.Stack, sim.Skip} {
		name := either(slices.Contains(possible, mode), "fits", "fitsNot")
		sentences = append(sentences, q.why(name, "mode", modeName(mode), "tokens", listed(q.crossing(mode))))
	}
	shuffle := either(slices.Contains(possible, sim.Shuffle), "shuffleFits", "shuffleFitsNot")
	return strings.Join(append(sentences, q.why(shuffle)), " ")
}

func either(holds bool, yes, no string) string {
	if holds {
		return yes
	}
	return no
}

func (q Question) explainChance() string {
	before := q.Before()
	good, all := q.placesEndingAtMost(1)
	var ends []int
	for place := range all {
		q.Token = new(int(before[giverOf(before)][q.rounded()+2+place]))
		ends = append(ends, q.heightIn(q.stepped(sim.Stack)))
	}
	return q.why("chance", "all", all, "top", all+1, "ends", listed(ends), "good", good, "answer", fraction(good, all))
}

func (q Question) explainDrop(u, v int) string {
	gap := abs(int(q.Loads[u] - q.Loads[v]))
	return q.why([]string{"dropEven", "dropOdd"}[gap%2], "gap", gap, "answer", dropOf(q.Loads[u], q.Loads[v]))
}

func (q Question) explainGoals() string {
	var squares []string
	phi, farthest := 0, 0
	for _, load := range q.Loads {
		distance := abs(int(load) - q.rounded())
		squares = append(squares, text.Count(int64(distance*distance)))
		phi, farthest = phi+distance*distance, max(farthest, distance)
	}
	sentences := []string{q.why("goals", "squares", strings.Join(squares, " + "), "phi", phi, "farthest", farthest)}
	for _, goal := range goalNames {
		sentences = append(sentences, q.why(goal+either(slices.Contains(q.goals(), goal), "Holds", "Fails")))
	}
	return strings.Join(sentences, " ")
}

func (q Question) explainFewest() string {
	loads, way := slices.Clone(q.Loads), shortestWay(q.Loads)
	var picks []string
	for _, pair := range way {
		total := loads[pair[0]] + loads[pair[1]]
		loads[pair[0]], loads[pair[1]] = (total+1)/2, total/2
		picks = append(picks, q.why("pick", "first", pair[0], "second", pair[1], "loads", listed(loads)))
	}
	return q.why("fewest", "count", len(way), "picks", strings.Join(picks, " "))
}

func listed[T int | int32 | int64](numbers []T) string {
	words := make([]string, len(numbers))
	for i, number := range numbers {
		words[i] = text.Count(int64(number))
	}
	return strings.Join(words, ", ")
}

// InWords words an answer that has the form of the key.
func (q Question) InWords(answer json.RawMessage) string {
	var words []string
	switch q.Kind {
	case Loads:
		loads, _ := decoded[[2]int](answer)
		words = []string{text.Get("practice.says.loads", "loadU", loads[0], "loadV", loads[1])}
	case Move:
		piles, _ := decoded[Piles](answer)
		words = []string{text.Get("practice.says.move", "u", listed(piles[0]), "v", listed(piles[1]))}
	case Mode:
		modes, _ := decoded[[]sim.Mode](answer)
		for _, mode := range modes {
			words = append(words, modeName(mode))
		}
	case Goals:
		goals, _ := decoded[[]string](answer)
		words = strings.Fields(strings.ToUpper(strings.Join(goals, " ")))
	case Best:
		pairs, _ := decoded[[][2]int](answer)
		for _, pair := range pairs {
			words = append(words, text.Get("practice.says.pair", "first", pair[0], "second", pair[1]))
		}
		return strings.Join(words, "; ")
	case Chance:
		words = []string{strings.Trim(string(answer), `"`)}
	default:
		number, _ := decoded[int](answer)
		words = []string{listed([]int{number})}
	}
	if len(words) == 0 {
		return text.Get("practice.says.none")
	}
	return strings.Join(words, ", ")
}

// PromptWithLoads is for paper and slides, where no pointer can ask a bar for its load.
func (q Question) PromptWithLoads() string {
	loads := make([]string, len(q.Loads))
	for node, load := range q.Loads {
		loads[node] = text.Count(load)
	}
	return text.Get("class.sheet.loads", "loads", strings.Join(loads, ", ")) + " " + q.Prompt()
}
