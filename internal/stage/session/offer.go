package session

import (
	"evenout/internal/input/settings"
	"evenout/internal/text"
)

// Offer proposes another number of tokens to a reader whose sliders have left too few.
type Offer struct {
	Reason string `json:"reason"`
	Label  string `json:"label"`
	M      int64  `json:"m"`
}

// averageOffer restores the default run's average, if there are fewer tokens than nodes.
func averageOffer(s settings.Settings) *Offer {
	if s.Loads != nil || s.M >= int64(s.N) {
		return nil
	}
	usual := settings.Default()
	average := usual.M / int64(usual.N)
	m := average * int64(s.N)
	return &Offer{text.Get("offer.reason"), text.Get("offer.label", "m", m, "average", average), m}
}
