// Package chips draws tokens for any view: as numbered chips where there is room,
// else as stripes.
package chips

import (
	"math"
	"slices"
	"strconv"

	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
)

const (
	// Tokens are chips from this height and width on, and have their full gaps
	// and corners from roomy on.
	leastHeight, leastWidth, roomy = 5, 6, 9
	// Numbers are set between these sizes, or left out.
	smallestNumber, largestNumber = 7.5, 16
	// digitWidth is that of a bold digit, as a share of the font's size.
	digitWidth = 0.7
	// A narrowed chip keeps room for a number of this size.
	narrowedNumber = 10
	// Up to fewTokens, every chip has its number. More would be noise.
	fewTokens = 40
	// mostNumbersKept bounds the cache of written numbers.
	mostNumbersKept = 1 << 13
)

// Painter holds the tokens' colours for one frame.
type Painter struct {
	in  *view.Input
	pic *picture.Picture
	// Plainness goes from 0, where tokens have their own colours, to 1 for plain bars.
	Plainness float64
	// Plain is the colour of load without identities.
	Plain picture.Color
	// dim and numbered are as Light has set them; texels are for texelsDim.
	dim, numbered, texelsDim float64
	// digits is the length of the highest token's number.
	digits  float64
	ramp    [256]picture.Color
	texels  [256]uint32
	numbers map[int]string
}

// Begin starts a frame. paleness fades all colours, for an overlay to stand out.
func (c *Painter) Begin(in *view.Input, pic *picture.Picture, plainness, paleness float64) {
	if !in.Settings.HasIdentities() {
		plainness = 1
	}
	c.in, c.pic, c.Plainness, c.Plain = in, pic, plainness, in.Colors.Bar.Towards(in.Colors.Card, paleness)
	for i := range c.ramp {
		c.ramp[i] = in.Colors.Ramp[i].Towards(in.Colors.Bar, plainness).Towards(in.Colors.Card, paleness)
	}
	c.digits, c.texelsDim = math.Floor(math.Log10(picture.Max(float64(in.Run.Numbered())-0.5, 1)))+1, -1
	c.Light(1, 0)
}

// Light sets how the next tokens look: lit ones have their numbers, and the
// others fade towards the background by dim. Both go from 0 to 1.
func (c *Painter) Light(lit, dim float64) {
	c.dim, c.numbered = dim*(1-lit), lit
	if c.in.Run.Sum() <= fewTokens {
		c.numbered = 1 - c.dim/2
	}
}

// Color returns the colour of a token, or of motion.NoToken.
func (c *Painter) Color(token int32) picture.Color {
	if token == motion.NoToken {
		return c.dimmed(c.Plain)
	}
	return c.dimmed(c.ramp[c.in.Tints[token]])
}

func (c *Painter) dimmed(color picture.Color) picture.Color {
	if c.dim == 0 {
		return color
	}
	return color.Towards(c.in.Colors.Card, c.dim)
}

// Style is how tokens look at one size.
type Style struct {
	// Chips is false where tokens are too small to have gaps between them.
	Chips       bool
	Gap, Radius float64
	// NumberSize is 0 where there are no numbers.
	NumberSize float64
}

// Style returns the look of tokens that are width wide and unit high.
func (c *Painter) Style(width, unit float64) Style {
	if unit < leastHeight || width < leastWidth {
		return Style{}
	}
	room := motion.Ease(unit, leastHeight, roomy) * motion.Ease(width, leastWidth-1, roomy) * (1 - c.Plainness)
	style := Style{
		Chips: true, Gap: picture.Clamp(unit*0.11, 1, 3) * room, Radius: picture.Min(picture.Min(unit, width)*0.3, 8) * room,
	}
	if room == 1 {
		style.Gap = c.pic.Snap(style.Gap)
	}
	if size := picture.Min(picture.Min(unit*0.72, fitting(width, c.digits)), largestNumber); size >= smallestNumber {
		style.NumberSize = math.Round(size)
	}
	return style
}

// fitting is the size at which so many digits fill a chip.
func fitting(width, digits float64) float64 { return (width - 1.5) / (digits * digitWidth) }

// Narrowed returns the width of a chip that loses a share of its full width. Where
// that would cost the narrowest their numbers, all lose less.
func (c *Painter) Narrowed(width, share float64, style *Style) float64 {
	if style.NumberSize == 0 || fitting(width, c.digits) < smallestNumber {
		return picture.Max(width*(1-share), picture.Min(width, roomy))
	}
	size := picture.Clamp(0.75*fitting(width, c.digits), smallestNumber, narrowedNumber)
	spare := width - 1.5 - size*c.digits*digitWidth
	return width - picture.Min(spare, share*picture.Min(width, spare/motion.MostNarrowing))
}

// Corner keeps a narrowed chip from turning into a bead.
func (s *Style) Corner(box picture.Rect) float64 { return picture.Min(s.Radius, box.W/4) }

// Inside returns the part of a slot that its chip fills.
func (s *Style) Inside(slot picture.Rect) picture.Rect {
	return picture.Rect{X: slot.X, Y: slot.Y + s.Gap, W: slot.W, H: picture.Max(slot.H-s.Gap, 0.25)}
}

// Chip draws one token in its slot, and returns the box that it filled.
func (c *Painter) Chip(slot picture.Rect, token int32, style *Style, opacity float64) picture.Rect {
	color, box := c.Color(token), style.Inside(slot)
	c.pic.Box(box, style.Corner(box), color.Faded(opacity))
	if c.numbered > 0 {
		ink := c.in.Colors.Card.Towards(color, opacity).ReadableInk()
		c.Label(box, token, style, ink.Faded(motion.Ease(opacity, 0, 0.7)))
	}
	return box
}

// Label writes a token's number in its box, if it fits. A narrowed chip gets a smaller one.
func (c *Painter) Label(box picture.Rect, token int32, style *Style, ink picture.Color) {
	if token == motion.NoToken || style.NumberSize == 0 || box.H <= style.NumberSize {
		return
	}
	// All numbers are given the room of the longest, so that a pile has all of them or none.
	size := picture.Min(style.NumberSize, math.Round(fitting(box.W, c.digits)+0.01))
	if size >= smallestNumber {
		font, ink := picture.Font{Size: size, Bold: true}, ink.Faded((1-c.Plainness)*c.numbered)
		c.pic.Label(c.Number(int(token)), box.MidX(), box.MidY(), font, picture.Centre, ink)
	}
}

// Number writes a token's or a node's number without allocating it every frame.
func (c *Painter) Number(id int) string {
	written, known := c.numbers[id]
	if !known {
		if c.numbers == nil || len(c.numbers) == mostNumbersKept {
			c.numbers = map[int]string{}
		}
		written = strconv.Itoa(id)
		c.numbers[id] = written
	}
	return written
}

// Stripes fills a bar with the heights from…to of a stack. They go into texels, so
// that the bar is one quad however many tokens it has. Tokens thinner than a pixel
// are averaged.
func (c *Painter) Stripes(bar picture.Rect, stack []int32, from, to float64) {
	const row = picture.TexelRow
	if c.texelsDim != c.dim {
		c.texelsDim = c.dim
		for i, color := range c.ramp {
			c.texels[i] = c.dimmed(color).Texel()
		}
	}
	to = picture.Min(to, float64(len(stack)))
	group, unit := 1, bar.H/(to-from)
	for float64(group)*unit < picture.Max(0.75/c.pic.Scale, bar.H/(row-2)) {
		group *= 2
	}
	first, end := int(from)/group*group, int(math.Ceil(to))
	count := (end - first + group - 1) / group
	at := len(c.pic.Texels)
	if at%row+count > row {
		at += row - at%row
	}
	c.pic.Texels = slices.Grow(c.pic.Texels, 2*row)[:at+count]
	if texels, tints := c.pic.Texels[at:], c.in.Tints; group == 1 {
		for i, token := range stack[first:end] {
			texels[i] = c.texels[tints[token]]
		}
	} else {
		for i := range texels {
			tokens, sum := stack[first+i*group:min(end, first+(i+1)*group)], 0
			for _, token := range tokens {
				sum += int(tints[token])
			}
			texels[i] = c.texels[sum/len(tokens)]
		}
	}
	texel := func(height float64) float64 { return float64(at%row) + (height-float64(first))/float64(group) }
	c.pic.Strip(picture.Strip{Rect: c.pic.Snapped(bar), Row: at / row, From: texel(from), To: texel(to)})
}
