package bars

import (
	"slices"

	"evenout/internal/input/settings"
	"evenout/internal/stage/picture"
)

// gatherFlights notes, for each node in a flight, the floor up to which it
// rests, and how far its load on show lags behind the run's.
func (s *chart) gatherFlights(p *panel) {
	clear(s.floors)
	for _, f := range s.Motion.Flights {
		for _, floor := range f.Lanes[p.lane].Floors {
			if low, ok := s.floors[floor.Node]; !p.mirrored && (!ok || floor.Height < low) {
				s.floors[floor.Node] = floor.Height
			}
		}
	}
	s.gatherLag(p.mirrored || s.Settings.ShownOverlay() == settings.Continuous)
}

func (s *chart) gatherLag(ofTwin bool) {
	clear(s.lag)
	for _, f := range s.Motion.Flights {
		exchanges := f.Exchanges
		if ofTwin {
			exchanges = f.OverlayExchanges
		}
		for _, e := range exchanges {
			s.lag[e.U] += e.Flow * (1 - f.Arrived())
			s.lag[e.V] -= e.Flow * (1 - f.Arrived())
		}
	}
}

// restingLoad is the part of a node's load that no flight draws.
func (s *chart) restingLoad(p *panel, node int) float64 {
	if p.mirrored {
		return p.run.Load(node) + s.lag[node]
	}
	if floor, ok := s.floors[node]; ok {
		return floor
	}
	if len(s.camera.blurred) == s.Settings.N {
		return s.camera.blurred[node]
	}
	return p.run.Load(node)
}

// drawBars gives way as things get small: chips, stripes, plain bars, columns.
func (s *chart) drawBars(p *panel) {
	thin := p.slot < 5
	if thin {
		s.measureColumns(p)
	}
	if p.inColumns() {
		s.drawColumns(p)
	}
	style := s.chipStyle(p.bar, p.unit)
	plain := p.mirrored || s.plainness() > 0.995 || len(s.camera.blurred) > 0
	for node := 0; node < s.Settings.N && !p.inColumns(); node++ {
		load := s.restingLoad(p, node)
		switch bar := s.barOf(p, node, 0, load); {
		case bar.H == 0:
		case plain:
			s.picture.Box(s.picture.Snapped(bar), picture.Min(picture.Min(3, p.slot-p.bar), bar.H/2), s.plainColor())
		case style.chips:
			s.drawChips(p, bar, s.Run.Tokens(p.mode, node)[:int(load)], &style)
		default:
			s.drawStripes(p, bar, s.Run.Tokens(p.mode, node)[:int(load)])
		}
	}
	if thin {
		s.markOutliers(p)
	}
}

func (s *chart) plainColor() picture.Color {
	if s.Settings.ShownOverlay() == settings.Squares {
		return s.Colors.Bar.Towards(s.Colors.Card, 0.6)
	}
	return s.Colors.Bar
}

// barOf is the box of a node between two loads, with its sides on the pixel grid.
func (s *chart) barOf(p *panel, node int, from, to float64) picture.Rect {
	left := s.picture.Snap(p.x(node) - p.bar/2)
	width := s.picture.Snap(p.x(node)+p.bar/2) - left
	if p.bar >= chipBar {
		width = s.picture.Snap(p.bar)
	}
	return p.span(left, width, from, to)
}

func (s *chart) drawChips(p *panel, bar picture.Rect, stack []int32, style *chipStyle) {
	for height := int(p.base); height < len(stack) && float64(height) < p.top; height++ {
		slot := p.span(bar.X, bar.W, float64(height), float64(height+1))
		if s.camera.resting {
			slot = s.picture.Snapped(slot)
		}
		s.chip(slot, stack[height], style, 1)
	}
}

// drawStripes writes a bar's colours into texels, so that it is one quad however
// many tokens it has. Tokens thinner than a pixel are averaged.
func (s *chart) drawStripes(p *panel, bar picture.Rect, stack []int32) {
	group := 1
	for float64(group)*p.unit < picture.Max(0.75/s.picture.Scale, p.plot.H/(picture.TexelRow-2)) {
		group *= 2
	}
	first, end := int(p.base)/group*group, min(len(stack), int(p.top)+1)
	count := (end - first + group - 1) / group
	texels := s.picture.Texels
	at := len(texels)
	if at%picture.TexelRow+count > picture.TexelRow {
		at += picture.TexelRow - at%picture.TexelRow
	}
	texels = slices.Grow(texels, 2*picture.TexelRow)[:at+count]
	if row, tints := texels[at:], s.Tints; group == 1 {
		for i, token := range stack[first:end] {
			row[i] = s.texels[tints[token]]
		}
	} else {
		for i := range row {
			tokens, sum := stack[first+i*group:min(end, first+(i+1)*group)], 0
			for _, token := range tokens {
				sum += int(tints[token])
			}
			row[i] = s.texels[sum/len(tokens)]
		}
	}
	s.picture.Texels = texels
	texel := func(height float64) float64 {
		return float64(at%picture.TexelRow) + (height-float64(first))/float64(group)
	}
	strip := picture.Strip{Rect: s.picture.Snapped(bar), Row: at / picture.TexelRow, From: texel(p.base), To: texel(picture.Min(float64(end), p.top))}
	s.picture.Strip(strip)
}
