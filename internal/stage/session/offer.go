package session

import (
	"strconv"

	"evenout/internal/input/settings"
	"evenout/internal/stage/view"
	"evenout/internal/text"
)

// averageOffer restores the default run's average, if there are fewer tokens than nodes.
func averageOffer(s settings.Settings) *view.Offer {
	if s.Loads != nil || s.Program != nil || s.M >= int64(s.N) {
		return nil
	}
	usual := settings.Default()
	average := usual.M / int64(usual.N)
	m := average * int64(s.N)
	return &view.Offer{
		Reason: text.Get("offer.reason"), Label: text.Get("offer.label", "m", m, "average", average),
		Fields: []settings.Field{{Name: "m", Value: strconv.FormatInt(m, 10)}},
	}
}
