package export

import (
	"slices"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/stage/caption"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/svg"
	"evenout/internal/stage/picture/tikz"
	"evenout/internal/stage/playback"
	"evenout/internal/stage/scene"
	"evenout/internal/text"
)

// File is a drawing as text.
type File struct {
	// Name says what it shows, and has no ending.
	Name    string `json:"name"`
	Content string `json:"content"`
	// Warning tells what the format could not hold; it is empty if nothing was lost.
	Warning string `json:"warning"`
}

// Job makes one drawing. Its steps may lie far ahead, so it works in slices.
type Job struct {
	options Options
	player  *playback.Player
	shown   settings.Settings
	name    string
	sheet   *sheet
	steps   []int64
	cells   []picture.Rect
	// spoken describes each panel that has been drawn.
	spoken []string
}

// NewJob draws the run of the settings, through a player that it takes over.
func NewJob(player *playback.Player, shown settings.Settings, o Options) (*Job, error) {
	start := shown
	start.T = 0
	if err := player.Go(start); err != nil {
		return nil, err
	}
	player.Arrive(func() bool { return true })
	j := &Job{options: o, player: player, shown: shown, steps: stepsOf(o, shown.T, player.Simulation().Run.Stride())}
	defer j.useWritableLanguage()()
	j.name = Name(shown, j.subject())
	if err := j.layOut(); err != nil {
		return nil, err
	}
	if o.Chart == Trail && shown.Follow == settings.NoToken {
		return nil, text.Error("export.noTrail")
	}
	return j, j.headFor(j.steps[0])
}

// useWritableLanguage switches to English for TikZ, if pdflatex lacks the script of the
// present language. It returns how to switch back.
func (j *Job) useWritableLanguage() (undo func()) {
	if j.options.Format == SVG || tikz.CanWrite(text.Get("language.name")) {
		return func() {}
	}
	before := text.Use(text.English)
	return func() { text.Use(before) }
}

// stepsOf rounds down to whole turns, as the stage does.
func stepsOf(o Options, present, stride int64) []int64 {
	steps := []int64{present}
	switch {
	case o.BeforeAfter:
		steps = []int64{max(present-stride, 0), max(present, stride)}
	case o.Strip != nil:
		steps = slices.Clone(o.Strip)
	}
	for i := range steps {
		steps[i] -= steps[i] % stride
	}
	return slices.Compact(steps)
}

func (j *Job) headFor(step int64) error {
	wanted := j.shown
	wanted.T = step
	return j.player.Go(wanted)
}

// Work draws the panels whose steps it reaches in time. It returns the file after the last.
func (j *Job) Work(inTime func() bool) (*File, error) {
	defer j.useWritableLanguage()()
	for j.player.Arrive(inTime) {
		// The footer of a single step takes its room from that step's numbers.
		if len(j.steps) == 1 {
			if err := j.layOut(); err != nil {
				return nil, err
			}
		}
		j.drawPanel()
		if len(j.spoken) == len(j.steps) {
			return j.finish()
		}
		if err := j.headFor(j.steps[len(j.spoken)]); err != nil || !inTime() {
			return nil, err
		}
	}
	return nil, nil
}

// Progress goes from 0 to 1.
func (j *Job) Progress() float64 {
	share, _ := j.player.Seeking()
	return (float64(len(j.spoken)) + share) / float64(len(j.steps))
}

func (j *Job) drawPanel() {
	index, run := len(j.spoken), j.player.Simulation().Run
	cell := j.cells[index]
	j.spoken = append(j.spoken, caption.Spoken(j.shown, run))
	if j.options.Chart != "" {
		drawChart(j.sheet, cell, chartOf(j.options.Chart, j.player))
		return
	}
	if len(j.steps) > 1 {
		if j.shown.Axis == 0 {
			j.shown.Axis = commonAxis(run)
		}
		cell = j.sheet.heading(cell, j.headingOf(index, cell))
	}
	panel := j.sceneFor(cell)
	// Panels compare states. Only "after" marks the step that led to it.
	panel.Unmarked = len(j.steps) > 1 && (index == 0 || !j.options.BeforeAfter)
	j.sheet.place(panel.Draw(), cell, len(j.steps))
}

func (j *Job) sceneFor(cell picture.Rect) *scene.Scene {
	shown := j.shown
	shown.T = j.player.Settings().T
	return scene.New(j.player.Simulation(), shown, j.sheet.viewportOf(cell))
}

// layOut keeps room for the footer and a cell for each step.
func (j *Job) layOut() (err error) {
	j.sheet = newSheet(j.options, j.footer())
	j.cells, err = j.sheet.grid(len(j.steps), max(1, len(j.shown.Modes())))
	if err != nil || len(j.steps) == 1 || !j.sceneFor(j.cells[0]).Traits().OneStep {
		return err
	}
	// The view of one pair would show other nodes in each panel.
	switch {
	case j.options.BeforeAfter:
		j.steps, j.shown.View, j.shown.Still = j.steps[1:], settings.PairView, "1"
		return j.layOut()
	case j.shown.View == settings.AutoView:
		j.shown.View = settings.BarsView
	}
	return nil
}

// headingOf adds Φ where there is room, as one footer cannot give it for several steps.
func (j *Job) headingOf(index int, cell picture.Rect) string {
	key := "export.atStep"
	if j.options.BeforeAfter {
		key = []string{"export.before", "export.after"}[index]
	}
	heading := text.Get(key, "t", j.steps[index])
	withPhi := text.Get("export.withPhi", "heading", heading, "phi", j.player.Simulation().Run.Phi())
	if j.options.Footer && footerFonts[0].Width(withPhi) <= cell.W-margin {
		return withPhi
	}
	return heading
}

// footer leaves out the line about the state where the drawing shows several.
func (j *Job) footer() []string {
	lines := caption.Footer(j.shown, j.player.Simulation().Run)
	if len(j.steps) > 1 {
		lines[0] = ""
	}
	return lines
}

func (j *Job) finish() (*File, error) {
	drawn, title := j.sheet.finish(j.footer()), strings.Join(j.spoken, " ")
	if j.options.Chart != "" {
		title = text.Get("chart."+string(j.options.Chart)) + ". " + title
	}
	file := &File{Name: j.name}
	if j.options.Format == SVG {
		file.Content = svg.Write(drawn, title)
		return file, nil
	}
	if count := len(drawn.Shapes()); count > tikz.MostShapes {
		return nil, text.Error("export.tooManyShapes", "count", count, "most", tikz.MostShapes)
	}
	file.Content = tikz.Write(drawn, title)
	if lacking := tikz.Lacking(drawn); lacking != nil {
		file.Warning = text.Get("export.lackingSigns", "signs", text.Excerpt(strings.Join(lacking, " ")))
	}
	return file, nil
}

func (j *Job) subject() string {
	subject := Steps(j.steps...)
	switch {
	case j.options.Chart != "":
		subject += "-" + string(j.options.Chart)
	case j.options.BeforeAfter:
		subject += "-before-after"
	}
	if j.options.Grey {
		subject += "-grey"
	}
	return subject
}
