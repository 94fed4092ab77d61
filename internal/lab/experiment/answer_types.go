package experiment

// Answers names the type of each method's answer, for the page's generated types.
type Answers struct {
	Experiments []Experiment
	Form        []Field
	AsFree      map[string]string
	Check       Plan
	Open        Plan
	Next        *Task
	Work        TaskResult
	Record      any
	Progress    Progress
	Report      *Report
	Draw        *Drawing
	PlotFile    PlotFile
	Slowest     Page
	Replay      *Replay
	CSV         string
}
