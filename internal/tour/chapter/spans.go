package chapter

import (
	"fmt"
	"strings"
)

// Span is a piece of a paragraph: text, strong, fact, or TeX as math or display.
type Span struct {
	Kind string `json:"kind"`
	Text string `json:"text"`
	// Line lets the build name the place of bad TeX.
	Line int `json:"line"`
}

var marks = []struct{ opener, closer, kind string }{
	{"$$", "$$", "display"}, {"$", "$", "math"}, {"**", "**", "strong"}, {"{", "}", "fact"},
}

func (p *parser) spans(line string) (spans []Span, err error) {
	for line != "" && err == nil {
		var span Span
		if span, line, err = firstSpan(line); span.Kind == "fact" && err == nil {
			_, err = p.facts.Named(span.Text)
		}
		span.Line = p.line
		spans = append(spans, span)
	}
	return spans, err
}

func firstSpan(line string) (span Span, rest string, err error) {
	end := len(line)
	for _, mark := range marks {
		switch at := strings.Index(line, mark.opener); {
		case at > 0:
			end = min(end, at)
		case at == 0:
			inside, rest, closed := strings.Cut(line[len(mark.opener):], mark.closer)
			if !closed || inside == "" {
				err = fmt.Errorf("“%s” needs some content and then “%s” on the same line", mark.opener, mark.closer)
			} else if mark.kind == "strong" && strings.ContainsAny(inside, "${") {
				err = fmt.Errorf("“%s” is bold, so it can hold no formula or fact", inside)
			}
			return Span{Kind: mark.kind, Text: inside}, rest, err
		}
	}
	return Span{Kind: "text", Text: line[:end]}, line[end:], nil
}
