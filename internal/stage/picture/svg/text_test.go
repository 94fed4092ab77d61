package svg

import (
	"encoding/xml"
	"testing"

	"evenout/internal/stage/picture"
)

func TestCharactersThatXMLForbidsAreReplaced(t *testing.T) {
	const name, want = "a\uffff\ufffe\x00\x1b\xff東😀", "a\ufffd\ufffd\ufffd\ufffd\ufffd東😀"
	var p picture.Picture
	p.Reset(picture.Viewport{Width: 400, Height: 200, Density: 1}, picture.Color{A: 1})
	p.Label(name, 5, 10, picture.Small, picture.Left, picture.Color{A: 1})
	var parsed struct {
		Title string `xml:"title"`
		Text  string `xml:"text"`
	}
	err := xml.Unmarshal([]byte(Write(&p, name)), &parsed)
	if err != nil || parsed.Title != want || parsed.Text != want {
		t.Errorf("got %+q, error %v", parsed, err)
	}
}
