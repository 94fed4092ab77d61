// Package handout puts a lesson into a copy of the single file, and that into a SCORM package.
package handout

import (
	"cmp"
	"encoding/json"
	"errors"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/lesson"
	"evenout/internal/lesson/checked"
	"evenout/internal/text"
)

// File is what is handed out.
type File struct {
	// Name has its ending.
	Name    string
	Content []byte
	// Warnings name the lesson's mistakes, despite which it plays.
	Warnings []string
}

// handedOut is read by web/host/handed-out.ts.
type handedOut struct {
	Lesson string  `json:"lesson"`
	Course *course `json:"course,omitempty"`
}

type course struct {
	Pages       int          `json:"pages"`
	Assignments []assignment `json:"assignments"`
}

// assignment is a page of practice that counts towards the score, with the settings that fix its questions.
type assignment struct {
	Page      int    `json:"page"`
	Practice  string `json:"practice"`
	Questions string `json:"questions"`
	Seed      string `json:"seed"`
}

// Make writes a lesson as "html" or "scorm". The player is the text of the single file, or of an earlier handout.
func Make(format, source, player string) (file File, err error) {
	l := checked.Read(source)
	if l.Refusal != "" {
		return file, errors.New(l.Refusal)
	}
	for _, problem := range l.Problems() {
		file.Warnings = append(file.Warnings, problem.Message)
	}
	if format == "html" {
		file.Name = l.FileName() + ".html"
		file.Content, err = page(player, handedOut{Lesson: source})
		return file, err
	}
	start, err := page(player, handedOut{source, &course{len(l.Pages), assignmentsOf(l)}})
	if err != nil {
		return file, err
	}
	file.Name = l.FileName() + "-scorm.zip"
	file.Content = scormPackage(cmp.Or(l.Title, text.Get("handout.untitled")), start)
	return file, nil
}

// assignmentsOf counts a page that keeps the practice of the page before only once.
func assignmentsOf(l lesson.Lesson) []assignment {
	all := []assignment{}
	for i, page := range l.Pages {
		s := page.Settings()
		if s.Practice.IsOpen() && s.Practice.Kinds != settings.PracticeLevels && (i == 0 || !page.Inherited) {
			values := s.Values()
			all = append(all, assignment{i + 1, values["practice"], values["questions"], values["seed"]})
		}
	}
	return all
}

// No script of the player holds this, since the build escapes "<script" in them.
const lessonTag = `<script type="application/json" id="handed-out">`

func page(player string, content handedOut) ([]byte, error) {
	head, body, found := strings.Cut(player, "</head>")
	if !found || !strings.Contains(body, `"handed-out"`) || !strings.Contains(body, `id="stage-program"`) {
		return nil, text.Error("handout.notPlayer")
	}
	head, earlier, _ := strings.Cut(head, lessonTag)
	_, afterEarlier, _ := strings.Cut(earlier, "</script>")
	// Marshal escapes "<", so the lesson cannot end its tag.
	encoded, err := json.Marshal(content)
	return []byte(head + afterEarlier + lessonTag + string(encoded) + "</script></head>" + body), err
}
