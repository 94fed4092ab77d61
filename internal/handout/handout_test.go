package handout

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"encoding/xml"
	"io/fs"
	"reflect"
	"regexp"
	"strings"
	"testing"
)

const (
	player = `<head></head><script>get("handed-out")</script><script id="stage-program"></script>`
	source = "# A <b> & \x01 {id}\n## One\n</script><!--\n## Two\n?practice=move&questions=4&seed=7\n## Kept\n" +
		"## Free\n?practice=levels\n"
)

func made(t *testing.T, format, source, player string) []byte {
	t.Helper()
	file, err := Make(format, source, player)
	if err != nil {
		t.Fatal(err)
	}
	return file.Content
}

func contentOf(t *testing.T, page []byte) (content handedOut) {
	t.Helper()
	_, rest, _ := strings.Cut(string(page), lessonTag)
	encoded, _, _ := strings.Cut(rest, "</script>")
	err := json.Unmarshal([]byte(encoded), &content)
	if err != nil {
		t.Fatal(err)
	}
	return content
}

func TestAPageHoldsItsLessonAloneEvenIfCopiedFromAnother(t *testing.T) {
	page := made(t, "html", source, player)
	if got := contentOf(t, page); got != (handedOut{Lesson: source}) {
		t.Errorf("got %+v", got)
	}
	if again := made(t, "html", source, string(made(t, "html", "## Other", player))); !bytes.Equal(again, page) {
		t.Errorf("the copy is %s", again)
	}
}

func TestWhatIsNoLessonOrNoPlayerIsRefused(t *testing.T) {
	for _, given := range [][2]string{{"no page", player}, {source, "<head></head>"}} {
		_, err := Make("html", given[0], given[1])
		if err == nil {
			t.Errorf("%q was taken", given)
		}
	}
}

type manifestFile struct {
	XMLName       xml.Name `xml:"http://www.imsproject.org/xsd/imscp_rootv1p1p2 manifest"`
	ID            string   `xml:"identifier,attr"`
	Schema        string   `xml:"metadata>schema"`
	Version       string   `xml:"metadata>schemaversion"`
	Organizations struct {
		Default string `xml:"default,attr"`
		One     struct {
			ID    string `xml:"identifier,attr"`
			Title string `xml:"title"`
			Item  struct {
				ID       string `xml:"identifier,attr"`
				Resource string `xml:"identifierref,attr"`
				Title    string `xml:"title"`
			} `xml:"item"`
		} `xml:"organization"`
	} `xml:"organizations"`
	Resource struct {
		ID   string `xml:"identifier,attr"`
		Type string `xml:"type,attr"`
		Kind string `xml:"http://www.adlnet.org/xsd/adlcp_rootv1p2 scormtype,attr"`
		Href string `xml:"href,attr"`
		File struct {
			Href string `xml:"href,attr"`
		} `xml:"file"`
	} `xml:"resources>resource"`
}

func TestAPackageKeepsTheRulesOfSCORM(t *testing.T) {
	packed := made(t, "scorm", source, player)
	archive, err := zip.NewReader(bytes.NewReader(packed), int64(len(packed)))
	if err != nil {
		t.Fatal(err)
	}
	var m manifestFile
	written, _ := fs.ReadFile(archive, "imsmanifest.xml")
	err = xml.Unmarshal(written, &m)
	if err != nil {
		t.Fatal(err)
	}
	course, ids := m.Organizations.One, map[string]bool{}
	for _, id := range []string{m.ID, course.ID, course.Item.ID, m.Resource.ID} {
		if regexp.MustCompile(`^[A-Za-z_][\w.-]*$`).MatchString(id) {
			ids[id] = true
		}
	}
	start, _ := fs.ReadFile(archive, m.Resource.Href)
	for demand, met := range map[string]bool{
		"it names its version":            m.Schema == "ADL SCORM" && m.Version == "1.2",
		"identifiers are distinct names":  len(ids) == 4,
		"references lead somewhere":       m.Organizations.Default == course.ID && course.Item.Resource == m.Resource.ID,
		"the titles are the lesson's":     course.Title == "A <b> &   {id}" && course.Item.Title == course.Title,
		"the resource talks to a course":  m.Resource.Type == "webcontent" && m.Resource.Kind == "sco",
		"every file is listed and exists": len(archive.File) == 2 && m.Resource.File.Href == m.Resource.Href && start != nil,
	} {
		if !met {
			t.Errorf("not met: %s\n%s", demand, written)
		}
	}
	if got := contentOf(t, start).Course.Assignments; !reflect.DeepEqual(got, []assignment{{2, "move", "4", "7"}}) {
		t.Errorf("the score counts %+v", got)
	}
}
