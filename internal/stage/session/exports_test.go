package session

import (
	"encoding/json"
	"math"
	"reflect"
	"strings"
	"testing"
)

func (r *rig) record(options string) (frames []Frame) {
	for again := false; len(frames) == 0 || frames[len(frames)-1].Name == ""; again = true {
		var frame Frame
		_ = json.Unmarshal(r.do(AskFrame{Export{"clip", again, fields(options)}}), &frame)
		if frame.Seconds > 0 {
			frames = append(frames, frame)
		}
	}
	return frames
}

func TestAClipShowsItsStretchInItsTimeAndLeavesTheStageAlone(t *testing.T) {
	for query, c := range map[string]struct{ options, first, last string }{
		"t=2&loop=1":                         {"from=3&to=6", "t = 3 ", "t = 6 "},
		"n=200&m=2000&t=70000":               {"from=50000&to=90001", "t = 50,000 ", "t = 90,001 "},
		"loads=4,0&mode=all":                 {"to=5", "t = 0 ", "t = 5 "}, // past T3, where playing would pause
		"process=matching&n=8&start=one&t=4": {"from=5&to=19", "t = 4 ", "t = 16 "},
	} {
		r := newRig(t, query+"&autoplay=0")
		before := r.state()
		frames := r.record(c.options + "&seconds=3&footer=1&width=400&height=300")
		last, changes := "", 0
		for i, frame := range frames[openingFrames:] {
			if frame.SVG != "" && frame.SVG != last {
				last, changes = frame.SVG, changes+1
			}
			if frame.Progress < frames[openingFrames+i-1].Progress {
				t.Fatalf("%s: progress falls", query)
			}
		}
		playing := float64(len(frames)-openingFrames-closingFrames) / frameRate
		if !strings.Contains(frames[0].SVG, c.first) || !strings.Contains(last, c.last) || math.Abs(playing-3) > 0.4 ||
			changes < 15 {
			t.Errorf("%s: plays for %v s with %d changes, and ends on %s", query, playing, changes, last[len(last)-400:])
		}
		if !reflect.DeepEqual(r.state(), before) || len(r.exports.clips) > 0 {
			t.Errorf("%s: recording left %+v and %d clips", query, r.state().Brief, len(r.exports.clips))
		}
	}
}

func TestAClipIsTheSameWhereverTheStageIs(t *testing.T) {
	const options = "from=2&to=4&seconds=1&width=400&height=300"
	playing := newRig(t, "mode=shuffle&t=30&speed=9&autoplay=1")
	playing.play(1)
	if !reflect.DeepEqual(newRig(t, "mode=shuffle&autoplay=0").record(options), playing.record(options)) {
		t.Error("the clips differ")
	}
}

func TestABadOrAbandonedClipIsRefused(t *testing.T) {
	r := newRig(t, "")
	r.do(AskFrame{Export{Name: "a"}})
	r.do(Abandon{"a"})
	for cause, c := range map[string]Export{
		"restarted": {Name: "a", Again: true}, "no step": {Options: fields("from=5&to=5")},
		"“301”": {Options: fields("seconds=301")}, "“x”": {Options: fields("to=x")},
	} {
		if !strings.Contains(r.try(AskFrame{c}).Error, cause) {
			t.Errorf("got %q, want %s", r.try(AskFrame{c}).Error, cause)
		}
	}
}
