package chapter

import (
	"errors"
	"fmt"
	"maps"
	"strconv"
	"strings"

	"evenout/internal/tour"
)

// longestWait keeps a slip of the pen from stalling a page.
const longestWait = 60

func (p *pageParser) setIllustration(line string) (err error) {
	name, rest, _ := strings.Cut(line, " ")
	rest, beside := strings.CutPrefix(rest+" ", "beside ")
	p.Illustration = &Illustration{Name: name, Beside: beside}
	p.Illustration.Inputs, err = numbers(rest)
	if err != nil {
		return err
	}
	_, facts, err := tour.Illustrate(name, p.Illustration.Inputs)
	maps.Copy(p.facts, facts)
	p.Scene = append(p.Scene, Command{Op: "input", Inputs: p.Illustration.Inputs})
	return err
}

// numbers reads a list such as "a=1 b=2".
func numbers(list string) (map[string]float64, error) {
	values := map[string]float64{}
	for _, field := range tour.Fields(list) {
		value, err := strconv.ParseFloat(field.Value, 64)
		if err != nil {
			return nil, fmt.Errorf("the input “%s” needs a number, not “%s”", field.Name, field.Value)
		}
		values[field.Name] = value
	}
	return values, nil
}

// inputs reads new values for some of the illustration's inputs, and tries them on it.
func (p *pageParser) inputs(list string) (map[string]float64, error) {
	if p.Illustration == nil {
		return nil, errors.New("only a page with an illustration has inputs")
	}
	changed, err := numbers(list)
	if err != nil {
		return nil, err
	}
	all := maps.Clone(p.Illustration.Inputs)
	for name, value := range changed {
		if _, listed := all[name]; !listed {
			return nil, fmt.Errorf("the “illustration” line must give the input “%s” its first value", name)
		}
		all[name] = value
	}
	_, _, err = tour.Illustrate(p.Illustration.Name, all)
	return changed, err
}

func (p *pageParser) addSlider(words []string) error {
	if len(words) != 3 {
		return errors.New("this line is written “slider INPUT LOWEST HIGHEST”")
	}
	slider := Item{Kind: "slider", ID: words[0]}
	for _, end := range words[1:] {
		values, err := p.inputs(slider.ID + "=" + end)
		if err != nil {
			return err
		}
		slider.Range = append(slider.Range, values[slider.ID])
	}
	if slider.Range[0] >= slider.Range[1] {
		return fmt.Errorf("the slider's lowest value, %s, is not below its highest, %s", words[1], words[2])
	}
	return p.add(slider)
}

func seconds(word string) (float64, error) {
	if value, err := strconv.ParseFloat(word, 64); err == nil && value > 0 && value <= longestWait {
		return value, nil
	}
	return 0, fmt.Errorf("“%s” is not a number of seconds above 0 and up to %d", word, longestWait)
}
