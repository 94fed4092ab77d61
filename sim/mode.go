package sim

// Mode decides which tokens move when a pair shares evenly.
type Mode string

// The modes.
const (
	Stack   Mode = "stack"   // the top ones, arriving reversed
	Skip    Mode = "skip"    // every second one from the top, arriving in order
	Shuffle Mode = "shuffle" // as Stack, after both nodes permute ĥ = 2…2c
	Proof   Mode = "proof"   // Stack in phase 1, Skip in phase 2, then Shuffle
)

// ModeTraits is what other code may ask about a mode, in place of its name.
type ModeTraits struct {
	// KeepsOrder tells that the tokens arrive in their order, and not reversed.
	KeepsOrder bool
	// Shuffles tells that both nodes first permute their tokens with ĥ in 2…2c.
	Shuffles bool
	// ByPhase tells that the mode stands for another in each phase; see [Mode.In].
	ByPhase bool
}

// modeRow is all that the rest of the package knows of a mode. It has either
// inPhase, or lowest and handOver.
type modeRow struct {
	name Mode
	// lowest is the lowest height that is disturbed when k tokens leave a stack.
	lowest func(size, k int) int
	// handOver gets the giver's tokens from that height up. It fills landing with
	// those that leave, and moves the others to the front.
	handOver func(top, landing []int32)
	inPhase  func(Phase) Mode
	traits   ModeTraits
}

var modeTable = []modeRow{
	{name: Stack, lowest: lowestOfTop, handOver: handOverTop},
	{name: Skip, lowest: lowestOfEverySecond, handOver: handOverEverySecond, traits: ModeTraits{KeepsOrder: true}},
	{name: Shuffle, lowest: lowestOfTop, handOver: handOverTop, traits: ModeTraits{Shuffles: true}},
	{name: Proof, inPhase: modeOfTheProof, traits: ModeTraits{ByPhase: true}},
}

// Modes lists every mode, the default first.
func Modes() []Mode {
	names := make([]Mode, len(modeTable))
	for i, row := range modeTable {
		names[i] = row.name
	}
	return names
}

// Traits returns the traits of a mode. An unknown one has none.
func (m Mode) Traits() ModeTraits {
	if row := m.row(); row != nil {
		return row.traits
	}
	return ModeTraits{}
}

// In returns the mode by which m moves tokens in a phase. Only Proof changes.
func (m Mode) In(phase Phase) Mode {
	if row := m.row(); row != nil && row.inPhase != nil {
		return row.inPhase(phase)
	}
	return m
}

func (m Mode) row() *modeRow {
	for i := range modeTable {
		if modeTable[i].name == m {
			return &modeTable[i]
		}
	}
	return nil
}
