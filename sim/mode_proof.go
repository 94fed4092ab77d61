package sim

// modeOfTheProof is the mode that the paper argues with in each phase.
func modeOfTheProof(phase Phase) Mode {
	switch phase {
	case 1:
		return Stack
	case 2:
		return Skip
	default:
		return Shuffle
	}
}
