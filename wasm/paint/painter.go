//go:build js && wasm

// Package paint draws a picture with Ebitengine, in a few batches.
package paint

import (
	_ "embed" // for the shader
	"image"
	"image/color"
	"math"
	"slices"
	"unsafe"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/vector"

	"evenout/internal/stage/picture"
)

//go:embed shapes.kage
var shapesSource []byte

// Painter keeps the textures and buffers that frames share.
type Painter struct {
	shapes   *ebiten.Shader
	glyphs   *glyphs
	texels   *ebiten.Image
	uploaded []uint32
	vertices []ebiten.Vertex
	indices  []uint32
}

// New returns a painter that gets its lettering from rasterize.
func New(rasterize Rasterizer) *Painter {
	shapes, err := ebiten.NewShader(shapesSource)
	if err != nil {
		panic(err)
	}
	return &Painter{shapes: shapes, glyphs: newGlyphs(rasterize)}
}

// Paint replaces what is on the target.
func (p *Painter) Paint(target *ebiten.Image, pic *picture.Picture) {
	target.Fill(bytesOf(pic.Background))
	p.glyphs.makeRoom()
	p.uploadTexels(pic.Texels)
	scale := pic.Scale
	for i := range pic.Layers {
		layer := &pic.Layers[i]
		for _, guide := range layer.Guides {
			vector.FillRect(target, float32(guide.X*scale), float32(guide.Y*scale), float32(guide.W*scale),
				float32(guide.H*scale), bytesOf(guide.Color), false)
		}
		for i := range layer.Strips {
			p.addStrip(&layer.Strips[i], scale)
		}
		if indices := p.quadIndices(); len(indices) > 0 {
			target.DrawTriangles32(p.vertices, indices, p.texels, &ebiten.DrawTrianglesOptions{DisableMipmaps: true})
		}
		p.vertices = p.vertices[:0]
		for i := range layer.Shapes {
			switch shape := &layer.Shapes[i]; shape.Kind {
			case picture.Box:
				if shape.Dashed {
					p.addDashes(shape, pic)
				} else {
					p.addBox(shape, scale)
				}
			case picture.Label:
				p.addLabel(shape, scale)
			case picture.Line:
				p.addLine(shape, scale)
			case picture.Polyline:
				for from, to := range shape.Path.Segments() {
					p.addSegment(shape, from, to, scale, true)
				}
			}
		}
		options := &ebiten.DrawTrianglesShaderOptions{Images: [4]*ebiten.Image{p.glyphs.atlas}}
		target.DrawTrianglesShader32(p.vertices, p.quadIndices(), p.shapes, options)
		p.vertices = p.vertices[:0]
	}
}

func bytesOf(c picture.Color) color.Color {
	return color.NRGBA{uint8(c.R*255 + 0.5), uint8(c.G*255 + 0.5), uint8(c.B*255 + 0.5), uint8(c.A*255 + 0.5)}
}

func (p *Painter) uploadTexels(texels []uint32) {
	rows := (len(texels) + picture.TexelRow - 1) / picture.TexelRow
	// An upload makes WebGL wait, and most frames of a flight need none.
	if rows == 0 || slices.Equal(texels, p.uploaded) {
		return
	}
	p.uploaded = append(p.uploaded[:0], texels...)
	if p.texels == nil || p.texels.Bounds().Dy() < rows {
		if p.texels != nil {
			p.texels.Deallocate()
		}
		p.texels = ebiten.NewImageWithOptions(image.Rect(0, 0, picture.TexelRow, 2*rows),
			&ebiten.NewImageOptions{Unmanaged: true})
	}
	texels = slices.Grow(texels, rows*picture.TexelRow-len(texels))[:rows*picture.TexelRow]
	// WebAssembly is little-endian, so the texels are RGBA bytes as they are.
	pixels := unsafe.Slice((*byte)(unsafe.Pointer(&texels[0])), 4*len(texels))
	p.texels.SubImage(image.Rect(0, 0, picture.TexelRow, rows)).(*ebiten.Image).WritePixels(pixels)
}

// quad appends the corners top left, top right, bottom left and bottom right.
func (p *Painter) quad(left, top, right, bottom float64, c picture.Color) *[4]ebiten.Vertex {
	at := len(p.vertices)
	if at+4 > cap(p.vertices) {
		p.vertices = slices.Grow(p.vertices, at+4) // append would add only a quarter
	}
	p.vertices = p.vertices[:at+4]
	corners := (*[4]ebiten.Vertex)(p.vertices[at:])
	for i := range corners {
		corners[i].ColorR, corners[i].ColorG, corners[i].ColorB, corners[i].ColorA = c.R, c.G, c.B, c.A
	}
	corners[0].DstX, corners[1].DstX, corners[2].DstX, corners[3].DstX = float32(left),
		float32(right), float32(left), float32(right)
	corners[0].DstY, corners[1].DstY, corners[2].DstY, corners[3].DstY = float32(top),
		float32(top), float32(bottom), float32(bottom)
	return corners
}

func setSource(corners *[4]ebiten.Vertex, left, top, right, bottom float32) {
	corners[0].SrcX, corners[1].SrcX, corners[2].SrcX, corners[3].SrcX = left, right, left, right
	corners[0].SrcY, corners[1].SrcY, corners[2].SrcY, corners[3].SrcY = top, top, bottom, bottom
}

func (p *Painter) quadIndices() []uint32 {
	count := len(p.vertices) / 4 * 6
	for len(p.indices) < count {
		first := uint32(len(p.indices) / 6 * 4)
		p.indices = append(p.indices, first, first+1, first+2, first+1, first+3, first+2)
	}
	return p.indices[:count]
}

// addStrip stands a stretch of a texel row upright.
func (p *Painter) addStrip(s *picture.Strip, scale float64) {
	corners := p.quad(s.X*scale, s.Y*scale, (s.X+s.W)*scale, (s.Y+s.H)*scale, picture.Color{R: 1, G: 1, B: 1, A: 1})
	row := float32(s.Row) + 0.5
	setSource(corners, 0, row, 0, row)
	corners[0].SrcX, corners[1].SrcX, corners[2].SrcX, corners[3].SrcX = float32(s.To),
		float32(s.To), float32(s.From), float32(s.From)
}

func (p *Painter) addDashes(s *picture.Shape, pic *picture.Picture) {
	dash := *s
	for x := s.X; x < s.Right(); x += picture.DashPeriod {
		dash.Rect = pic.Snapped(picture.Rect{X: x, Y: s.Y, W: picture.Min(picture.DashLength, s.Right()-x), H: s.H})
		p.addBox(&dash, pic.Scale)
	}
}

// addBox adds half a pixel all round, where the shader softens the edge.
func (p *Painter) addBox(s *picture.Shape, scale float64) {
	x, y, halfW, halfH := (s.X+s.W/2)*scale, (s.Y+s.H/2)*scale, s.W/2*scale, s.H/2*scale
	corners := p.quad(x-halfW-0.5, y-halfH-0.5, x+halfW+0.5, y+halfH+0.5, s.Color)
	setSource(corners, float32(-halfW-0.5), float32(-halfH-0.5), float32(halfW+0.5), float32(halfH+0.5))
	for i := range corners {
		c := &corners[i]
		c.Custom0, c.Custom1, c.Custom2, c.Custom3 = float32(halfW), float32(halfH),
			float32(s.Radius*scale), float32(s.Stroke*scale)
	}
}

func (p *Painter) addLabel(s *picture.Shape, scale float64) {
	line, width := p.glyphs.set(s.Text, int(s.Size*scale+0.5), s.Bold)
	x := s.X*scale - width*float64(s.Align)
	for _, g := range line {
		// Whole pixels keep the letters as sharp as the browser drew them.
		left, top := math.Floor(x+0.5)-padding, math.Floor(s.Y*scale-float64(g.at.Dy())/2+0.5)
		corners := p.quad(left, top, left+float64(g.at.Dx()), top+float64(g.at.Dy()), s.Color)
		setSource(corners, float32(g.at.Min.X), float32(g.at.Min.Y), float32(g.at.Max.X), float32(g.at.Max.Y))
		for i := range corners {
			corners[i].Custom0 = -1
		}
		if s.Turned {
			turn(corners, float32(math.Round(s.X*scale)), float32(math.Round(s.Y*scale)))
		}
		x += g.advance
	}
}

// turn moves corners by a quarter turn to the left, about (x, y).
func turn(corners *[4]ebiten.Vertex, x, y float32) {
	for i := range corners {
		c := &corners[i]
		c.DstX, c.DstY = x+c.DstY-y, y-c.DstX+x
	}
}
