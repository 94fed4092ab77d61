package export

import (
	"encoding/xml"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"evenout/internal/input/settings"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/playback"
	"evenout/internal/tour"
)

type element struct {
	X    float64 `xml:"x,attr"`
	Y    float64 `xml:"y,attr"`
	W    float64 `xml:"width,attr"`
	H    float64 `xml:"height,attr"`
	Fill string  `xml:"fill,attr"`
	Text string  `xml:",chardata"`
}

type document struct {
	element
	Rects []element `xml:"rect"`
	Texts []element `xml:"text"`
}

func tryToDraw(query, options string) (*File, error) {
	shown, problems := settings.Default().With(tour.Fields(query), settings.Stage)
	if len(problems) > 0 {
		return nil, problems[0]
	}
	o, err := ReadOptions(tour.Fields(options), false)
	if err != nil {
		return nil, err
	}
	draft, err := NewDraft(playback.NewPlayer(playback.Unwatched{}), shown, o)
	var file *File
	for file == nil && err == nil {
		file, err = draft.Work(func() bool { return false })
	}
	return file, err
}

func draw(t *testing.T, query, options string) (*File, document) {
	t.Helper()
	file, err := tryToDraw(query, options)
	var d document
	if err == nil {
		err = xml.Unmarshal([]byte(file.Content), &d)
	}
	if err != nil {
		t.Fatalf("%s with %s: %v", query, options, err)
	}
	return file, d
}

func (d document) labels(words string) []element {
	return slices.DeleteFunc(slices.Clone(d.Texts), func(e element) bool { return e.Text != words })
}

func TestPanelsShareOneScale(t *testing.T) {
	for _, options := range []string{"strip=0,40,200 width=1100 height=400", "before-after=1"} {
		// Token 0 lies at the bottom of node 0 throughout, and token 2 two places above it.
		_, d := draw(t, "loads=12,0,0 picks=1:0-1 t=1", options)
		panels, below, above := len(d.labels("t = 0"))*3+len(d.labels("Before: t = 0"))*2,
			labelsOnChips(d, "0"), labelsOnChips(d, "2")
		if panels == 0 || len(below) != panels || len(above) != panels {
			t.Fatalf("%s: %d panels, with token 0 at %v and token 2 at %v", options, panels, below, above)
		}
		for i := range panels {
			if first, this := below[0].Y-above[0].Y, below[i].Y-above[i].Y; math.Abs(this-first) > 1 {
				t.Errorf("%s: two tokens are %v high in the first panel and %v in panel %d", options, first, this, i)
			}
		}
	}
}

// labelsOnChips leaves out the numbers on the axes, which are grey.
func labelsOnChips(d document, words string) []element {
	return slices.DeleteFunc(d.labels(words), func(e element) bool { return e.Fill != "#ffffff" && e.Fill != "#080d14" })
}

func TestEveryKindStaysInsideItsSizeAndIsGreyOnRequest(t *testing.T) {
	for _, kind := range []string{
		"", "before-after=1", "strip=0,3,9", "chart=potential", "chart=extremes", "chart=histogram", "chart=trail",
	} {
		for _, query := range []string{
			"follow=7 t=30", "mode=all follow=0", "n=3000 m=30000 start=one follow=9 t=9000",
			"n=2 m=2 follow=1 t=5 process=matching",
		} {
			file, d := draw(t, query, kind+" width=700 height=420 grey=1 footer=1")
			if d.W != 700 || d.H != 420 || strings.Contains(file.Content, "NaN") || strings.Contains(file.Content, "Inf") {
				t.Fatalf("%s with %s: %.200s", query, kind, file.Content)
			}
			for _, e := range slices.Concat(d.Rects, d.Texts) {
				inside := e.X >= 0 && e.Y >= 0 && e.X+e.W <= 700.01 && e.Y+e.H <= 420.01
				if grey := e.Fill == "none" || e.Fill[1:5] == e.Fill[3:]; !inside || !grey {
					t.Fatalf("%s with %s has %+v", query, kind, e)
				}
			}
		}
	}
}

func TestTheFooterTellsOfTheStepThatIsDrawn(t *testing.T) {
	const numbers = "t = 1 · Φ = 2 · "
	for options, want := range map[string]bool{
		"footer=1": true, "footer=1 strip=1": true, "footer=0": false, "footer=1 strip=0,1": false,
	} {
		if file, _ := draw(t, "loads=9,2,4 picks=1:0-1 t=1", options); strings.Contains(file.Content, numbers) != want {
			t.Errorf("%s: the footer has %q: %v", options, numbers, !want)
		}
	}
}

func TestPanelsGiveTheirOwnPhiWithTheFooter(t *testing.T) {
	_, d := draw(t, "loads=9,2,4 picks=1:0-1 t=1", "footer=1 strip=0,1")
	if len(d.labels("t = 0 · Φ = 26")) != 1 || len(d.labels("t = 1 · Φ = 2")) != 1 {
		t.Errorf("got the labels %+v", d.Texts)
	}
}

func TestTheSizeThatARefusalNamesIsEnough(t *testing.T) {
	for _, options := range []string{"strip=0,3,9,26", "strip=1,2,3,4,5,6,7 footer=1"} {
		_, err := tryToDraw("", options+" width=300 height=240")
		size := regexp.MustCompile(`such as (\d+) × (\d+)`).FindStringSubmatch(fmt.Sprint(err))
		if size == nil {
			t.Fatalf("%s: got %v", options, err)
		}
		draw(t, "", options+" width="+size[1]+" height="+size[2])
	}
}

func TestTheFollowedTokensBadgeLeavesTheModeReadable(t *testing.T) {
	_, d := draw(t, "mode=all&view=bars follow=10 t=4", "before-after=1 width=600 height=360")
	titles, badges := d.labels("stack"), d.labels("ĥ = 0")
	if len(titles) != 2 || len(badges) != 6 {
		t.Fatalf("got the labels %+v", d.Texts)
	}
	for _, badge := range badges {
		for _, title := range titles {
			beside := badge.X-picture.PillWidth(badge.Text)/2 >= title.X+picture.Title.Width(title.Text)
			if !beside && math.Abs(badge.Y-title.Y) < picture.PillHeight-2 {
				t.Errorf("%+v covers %+v", badge, title)
			}
		}
	}
}

func TestABadgeWithoutRoomAtItsTokenStandsByTheTitleAndNotAtAnotherHeight(t *testing.T) {
	for _, view := range []string{"pair", "bars"} {
		_, d := draw(t, "mode=all loads=40,2,3,3,2,4 picks=1:0-1 follow=13 t=1 view="+view, "")
		titles, badges := d.labels("stack"), d.labels("ĥ = 4")
		if len(titles) != 1 || len(badges) != 1 || badges[0].Y > titles[0].Y+picture.PillHeight+6 {
			t.Errorf("%s: the title is %+v, and the badge %+v", view, titles, badges)
		}
	}
}

func TestABadgeWithoutRoomInANarrowLaneStandsAboveTheAxis(t *testing.T) {
	for _, query := range []string{"mode=all view=bars", "mode=stack view=bars", "mode=all view=pair picks=1:0-1 t=1"} {
		_, d := draw(t, query+" follow=14 axis=25", "width=390 height=400")
		badges, top := d.labels("ĥ = 4"), d.labels("25")[0]
		if len(badges) == 0 || slices.ContainsFunc(badges, func(badge element) bool { return badge.Y > top.Y-10 }) {
			t.Errorf("%s: the badges are %+v, and the axis ends at %+v", query, badges, top)
		}
	}
}

func TestSmallDrawingsOfAllModesGiveTheirRoomToTheLanes(t *testing.T) {
	for _, steps := range []string{"0,10,30", "0,3,10,30"} {
		_, strip := draw(t, "mode=all", "strip="+steps)
		if legends := strip.labels("shuffle band"); len(legends) != 1 {
			t.Errorf("the strip has the legends %+v", legends)
		}
		// A load of 20 is 100 points tall, so its tokens can be told apart.
		if foot, middle := strip.labels("0")[0], strip.labels("10")[0]; foot.Y-middle.Y < 50 {
			t.Errorf("%s: the axis has %+v and %+v", steps, foot, middle)
		}
	}
	_, step := draw(t, "mode=all t=3", "width=520 height=260")
	if len(step.labels("all 12 nodes")) != 0 || len(step.labels("16 → 10")) != 3 {
		t.Errorf("the step has the labels %+v", step.Texts)
	}
}

func TestAHistogramHasItsCounts(t *testing.T) {
	_, d := draw(t, "loads=1,1,1,1,3,3,4", "chart=histogram")
	bars := slices.DeleteFunc(d.Rects, func(e element) bool { return e.Fill != "#3583b5" })
	if len(bars) != 3 || math.Abs(bars[0].H/bars[2].H-4) > 0.01 || math.Abs(bars[1].H/bars[2].H-2) > 0.01 ||
		math.Abs(bars[1].X+bars[1].W/2-d.labels("3")[1].X) > 0.1 {
		t.Errorf("got the bars %+v and the labels %+v", bars, d.Texts)
	}
}

func TestFilesAreNamedAfterWhatTheyShow(t *testing.T) {
	for want, c := range map[string][2]string{
		"evenout-ramp-n12-m120-t0": {"speed=4 theme=dark", ""},
		"evenout-loads-n3-m15-seed7-skip-t4-5-before-after": {
			"loads=9,2,4 seed=7 mode=skip picks=1:0-1 t=5", "before-after=1",
		},
		"evenout-one-n8-m120-matching-t0-8":  {"n=8 start=one process=matching", "strip=9,0,5"},
		"evenout-ramp-n12-m120-t9-potential": {"t=9", "chart=potential"},
		"evenout-ramp-n12-m120-t9-grey":      {"t=9", "grey=1"},
	} {
		if file, _ := draw(t, c[0], c[1]); file.Name != want {
			t.Errorf("got %s, want %s", file.Name, want)
		}
	}
}

func TestBadOptionsAreRefusedWithTheirCause(t *testing.T) {
	for options, cause := range map[string]string{
		"width=10": "“10”", "height=tall": "“tall”", "format=pdf": "tikz", "size=3": "“size”",
		"strip=": "0 steps", "strip=1,-2": "“-2”",
		"strip=1,2,3,4,5,6,7,8,9,10,11,12,13": "13 steps", "strip=1,2 before-after=1": "one of", "chart=pie": "“pie”",
		"chart=trail": "follow", "strip=1,2,3,4 width=300 height=200": "4 panels", "grey=maybe": "“maybe”",
	} {
		if _, err := tryToDraw("", options); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%s: got %v, want %s", options, err, cause)
		}
	}
}
