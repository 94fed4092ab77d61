package export

import (
	"slices"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/stage/caption"
	"evenout/internal/stage/chartdata"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/svg"
	"evenout/internal/stage/picture/tikz"
	"evenout/internal/stage/playback"
	"evenout/internal/stage/scene"
	"evenout/internal/stage/view/plot"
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

// Draft is a drawing in the making. Its steps may lie far ahead, so it works in slices.
type Draft struct {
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

// NewDraft draws the run of the settings, through a player that it takes over.
func NewDraft(player *playback.Player, shown settings.Settings, o Options) (*Draft, error) {
	start := shown
	start.T = 0
	if err := player.Go(start); err != nil {
		return nil, err
	}
	player.Arrive(func() bool { return true })
	d := &Draft{options: o, player: player, shown: shown, steps: stepsOf(o, shown.T, player.Simulation().Run.Stride())}
	defer d.useWritableLanguage()()
	d.name = Name(shown, d.subject())
	if err := d.layOut(); err != nil {
		return nil, err
	}
	if o.Chart == chartdata.Trail && shown.Follow == settings.NoToken {
		return nil, text.Error("export.noTrail")
	}
	return d, d.headFor(d.steps[0])
}

func (d *Draft) useWritableLanguage() (undo func()) {
	if d.options.Format == SVG {
		return func() {}
	}
	return tikz.UseWritableLanguage()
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

func (d *Draft) headFor(step int64) error {
	wanted := d.shown
	wanted.T = step
	return d.player.Go(wanted)
}

// Work draws the panels whose steps it reaches in time. It returns the file after the last.
func (d *Draft) Work(inTime func() bool) (*File, error) {
	defer d.useWritableLanguage()()
	for d.player.Arrive(inTime) {
		// The footer of a single step takes its room from that step's numbers.
		if len(d.steps) == 1 {
			if err := d.layOut(); err != nil {
				return nil, err
			}
		}
		d.drawPanel()
		if len(d.spoken) == len(d.steps) {
			return d.finish()
		}
		if err := d.headFor(d.steps[len(d.spoken)]); err != nil || !inTime() {
			return nil, err
		}
	}
	return nil, nil
}

// Progress goes from 0 to 1.
func (d *Draft) Progress() float64 {
	share, _ := d.player.Seeking()
	return (float64(len(d.spoken)) + share) / float64(len(d.steps))
}

func (d *Draft) drawPanel() {
	index, run := len(d.spoken), d.player.Simulation().Run
	cell := d.cells[index]
	d.spoken = append(d.spoken, caption.Spoken(d.shown, run))
	if d.options.Chart != "" {
		d.sheet.drawChart(cell, d.options.Chart, d.player)
		return
	}
	if len(d.steps) > 1 {
		if d.shown.Axis == 0 && !d.shown.Process.Traits().MaySpread { // later loads might not fit
			d.shown.Axis = commonAxis(run)
		}
		cell = d.sheet.heading(cell, d.headingOf(index, cell))
	}
	panel := d.sceneFor(cell)
	// Panels compare states. Only "after" marks the step that led to it.
	panel.Unmarked = len(d.steps) > 1 && (index == 0 || !d.options.BeforeAfter)
	panel.SharedLegend = d.sheet.hasLegend
	d.sheet.place(panel.Draw(), cell, len(d.steps))
}

func (d *Draft) sceneFor(cell picture.Rect) *scene.Scene {
	shown := d.shown
	shown.T = d.player.Settings().T
	return scene.New(d.player.Simulation(), shown, d.sheet.viewportOf(cell))
}

// layOut keeps room for the footer and a cell for each step.
func (d *Draft) layOut() (err error) {
	d.sheet = newSheet(d.options, d.footer())
	d.cells, err = d.sheet.grid(len(d.steps), max(1, len(d.shown.Modes())))
	if err != nil || len(d.steps) == 1 {
		return err
	}
	// The view of one pair would show other nodes in each panel.
	switch oneStep := d.sceneFor(d.cells[0]).Traits().OneStep; {
	case oneStep && d.options.BeforeAfter:
		d.steps, d.shown.View, d.shown.Still = d.steps[1:], settings.PairView, "1"
		return d.layOut()
	case oneStep && d.shown.View != settings.AutoView:
		return nil
	case oneStep:
		d.shown.View = settings.BarsView
	}
	d.shareLegend()
	return nil
}

// shareLegend names the guides once for all panels with several lanes of bars, which have no height to spare.
func (d *Draft) shareLegend() {
	panel := d.sceneFor(d.cells[0])
	if len(panel.Lanes()) == 1 || !panel.Traits().Editable || d.shown.Process.Traits().SumMayChange {
		return
	}
	legend, body := plot.NewLegend(&panel.Input), d.sheet.body
	d.sheet.body.Y, d.sheet.body.H = body.Y+legend.Height(body.W-margin), body.H-legend.Height(body.W-margin)
	cells, err := d.sheet.grid(len(d.steps), len(panel.Lanes()))
	if err != nil { // each panel keeps its own
		d.sheet.body = body
		return
	}
	d.cells, d.sheet.hasLegend = cells, true
	if cells[0].X == cells[1].X && !d.options.BeforeAfter { // “before” and “after” are too long for the side
		d.cells = d.sheet.rows(len(cells))
	}
	if d.sceneFor(d.cells[0]).Traits().OneStep { // the smaller cells have changed the automatic view
		d.shown.View = settings.BarsView
	}
	drawer := plot.Plot{Input: &panel.Input, Pic: &d.sheet.Picture}
	drawer.DrawLegend(legend, picture.Rect{X: body.X + margin, Y: body.Y, W: body.W - margin})
}

// headingOf adds Φ where there is room, as one footer cannot give it for several steps.
func (d *Draft) headingOf(index int, cell picture.Rect) string {
	key := "export.atStep"
	if d.options.BeforeAfter {
		key = []string{"export.before", "export.after"}[index]
	}
	heading := text.Get(key, "t", d.steps[index])
	withPhi := text.Get("export.withPhi", "heading", heading, "phi", d.player.Simulation().Run.Phi())
	room := cell.W
	if d.sheet.inRows {
		room = cell.H
	}
	if d.options.Footer && footerFonts[0].Width(withPhi) <= room-margin {
		return withPhi
	}
	return heading
}

// footer leaves out the line about the state where the drawing shows several.
func (d *Draft) footer() []string {
	lines := caption.Footer(d.shown, d.player.Simulation().Run)
	if len(d.steps) > 1 {
		lines[0] = ""
	}
	return lines
}

func (d *Draft) finish() (*File, error) {
	drawn, title := d.sheet.finish(d.footer()), strings.Join(d.spoken, " ")
	if d.options.Chart != "" {
		title = text.Get("chart."+string(d.options.Chart)) + ". " + title
	}
	file := &File{Name: d.name}
	if d.options.Format == SVG {
		file.Content = svg.Write(drawn, title)
		return file, nil
	}
	err := tikz.CheckSize(drawn)
	if err != nil {
		return nil, err
	}
	file.Content = tikz.Write(drawn, title)
	if lacking := tikz.Lacking(drawn); lacking != nil {
		file.Warning = text.Get("export.lackingSigns", "signs", text.Excerpt(strings.Join(lacking, " ")))
	}
	return file, nil
}

func (d *Draft) subject() string {
	subject := Steps(d.steps...)
	switch {
	case d.options.Chart != "":
		subject += "-" + string(d.options.Chart)
	case d.options.BeforeAfter:
		subject += "-before-after"
	}
	if d.options.Grey {
		subject += "-grey"
	}
	return subject
}
