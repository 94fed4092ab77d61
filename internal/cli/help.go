package cli

import (
	"fmt"
	"slices"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/rule"
	"evenout/internal/stage/chartdata"
	"evenout/internal/stage/export"
	"evenout/internal/text"
)

const helpWidth = 80

func overview() string {
	var out strings.Builder
	fmt.Fprintf(&out, "%s\n%s evenout COMMAND [FLAGS]\n\n%s\n", wrapped("", text.Get("cli.about")),
		text.Get("cli.usage"), text.Get("cli.commands"))
	for _, c := range commands {
		out.WriteString(wrapped(fmt.Sprintf("  %-11s", c.name), text.Get("cli."+c.name+".brief")))
	}
	for _, name := range []string{"help", "version"} {
		out.WriteString(wrapped(fmt.Sprintf("  --%-9s", name), text.Get("cli.flag."+name)))
	}
	fmt.Fprintf(&out, "\n%s\n", text.Get("cli.examples"))
	for _, c := range commands {
		out.WriteString(c.examples()[0])
	}
	return out.String()
}

func (c command) help() string {
	var out strings.Builder
	usage := c.name
	if c.takesFile {
		usage += " " + fileArgument
	}
	fmt.Fprintf(&out, "%s\n%s evenout %s [FLAGS]\n\n%s\n", wrapped("", text.Get("cli."+c.name+".about")),
		text.Get("cli.usage"), usage, text.Get("cli.flags"))
	width := 17
	for _, f := range c.flags {
		width = max(width, len(f.name+" "+f.placeholder+" "))
	}
	for _, f := range c.flags {
		out.WriteString(wrapped(fmt.Sprintf("  --%-*s", width, f.name+" "+f.placeholder), c.meaning(f.name)))
	}
	fmt.Fprintf(&out, "\n%s\n%s", text.Get("cli.examples"), strings.Join(c.examples(), ""))
	return out.String()
}

// meaning explains a flag in the command's own words, or else in those that commands share.
func (c command) meaning(name string) string {
	keys := []string{"cli." + c.name + ".flag." + name, "cli.flag." + name}
	if c.name == "draw" {
		keys = slices.Insert(keys, 1, "cli.run.flag."+name)
	}
	for len(keys) > 1 && text.Catalogue()[keys[0]] == "" {
		keys = keys[1:]
	}
	choices, standard := c.choicesOf(name)
	return text.Get(keys[0], "choices", strings.Join(choices, ", "), "default", standard)
}

// choicesOf returns the words that a flag takes, from the table that reads them.
func (c command) choicesOf(name string) (choices []string, standard string) {
	if words := c.choices[name]; words != nil {
		return words, words[0]
	}
	switch name {
	case "practice":
		return settings.QuestionKinds, ""
	case "format":
		return settings.Words(export.Formats), string(export.Formats[0])
	case "chart":
		return settings.Words(chartdata.ChartNames), ""
	}
	if name == "rule" {
		return rule.Names(), ""
	}
	for _, param := range settings.Params(runLimits) {
		if param.Name == name {
			return param.Choices, param.Default
		}
	}
	return nil, ""
}

func (c command) examples() (examples []string) {
	for {
		key := fmt.Sprintf("cli.%s.example%d", c.name, len(examples)+1)
		line, ok := text.Catalogue()[key]
		if !ok {
			return examples
		}
		examples = append(examples, fmt.Sprintf("  # %s\n  %s\n", text.Get(key+".why"), line))
	}
}

// wrapped breaks a paragraph into lines that hang below the end of its lead.
func wrapped(lead, paragraph string) string {
	var out strings.Builder
	line := lead
	for word := range strings.FieldsSeq(paragraph) {
		if len([]rune(line+word)) > helpWidth {
			out.WriteString(strings.TrimRight(line, " ") + "\n")
			line = strings.Repeat(" ", len([]rune(lead)))
		}
		line += word + " "
	}
	return out.String() + strings.TrimRight(line, " ") + "\n"
}
