package class

import (
	"encoding/json"
	"errors"
	"slices"
	"strconv"

	"evenout/internal/input/cells"
	"evenout/internal/input/classlist"
	"evenout/internal/input/settings"
	"evenout/internal/text"
)

// Call is what the page's dialog asks for.
type Call struct {
	Task string `json:"task" ts:"'link' | 'key' | 'scores'"`
	// Fields give the assignment. Without any, links are marked against the most common one.
	Fields []settings.Field `json:"fields"`
	// Table is the bytes of a file in base64, and Size is that file's. One that is too large is not sent.
	Table  []byte `json:"table" ts:"string"`
	Size   int64  `json:"size"`
	Column string `json:"column"`
}

// Result answers a call.
type Result struct {
	Refusal string `json:"refusal"`
	// Link has the fields of the link for the class.
	Link  []settings.Field `json:"link,omitempty"`
	Table *Table           `json:"table,omitempty"`
	CSV   string           `json:"csv"`
}

// Reply takes a Call and gives a Result, both as JSON.
func Reply(encoded string) string {
	var call Call
	var result Result
	err := json.Unmarshal([]byte(encoded), &call)
	if err == nil {
		result, err = call.result()
	}
	if errors.As(err, &classlist.WhichColumn{}) {
		err = text.Error("class.whichColumn", "problem", err.Error())
	}
	if err != nil {
		result = Result{Refusal: err.Error()}
	}
	reply, _ := json.Marshal(result) // it has only plain values
	return string(reply)
}

func (c Call) result() (Result, error) {
	marking := Marking{Column: c.Column}
	if len(c.Fields) > 0 || c.Task != "scores" {
		a, err := ReadAssignment(c.Fields)
		if err != nil {
			return Result{}, err
		}
		marking.Assignment = &a
	}
	if c.Task == "link" {
		// An empty student asks for the ID.
		version := settings.Field{Name: "v", Value: strconv.Itoa(settings.FormatVersion)}
		return Result{
			Link: append(slices.Insert(fieldsOf(*marking.Assignment), 0, version), settings.Field{Name: "student"}),
		}, nil
	}
	table, err := c.table(marking)
	return Result{Table: &table, CSV: table.CSV()}, err
}

func (c Call) table(marking Marking) (Table, error) {
	if err := cells.TooLarge(c.Size); err != nil {
		return Table{}, err
	}
	content, err := cells.Decode(c.Table)
	if err != nil {
		return Table{}, err
	}
	if c.Task == "scores" {
		return Mark(content, marking)
	}
	list, err := ReadList(content, c.Column)
	if err != nil {
		return Table{}, err
	}
	return Key(*marking.Assignment, list), nil
}
