package export

import (
	"fmt"
	"regexp"
	"testing"

	"evenout/internal/stage/chartdata"
)

func TestChartsKeepTheirNumbersOnHalfAPage(t *testing.T) {
	besideTheAxis := regexp.MustCompile(`text-anchor="end"[^>]*>[−\d]`)
	for _, query := range []string{"t=30", "n=2 t=1", "n=1000 m=1e5 start=one t=20000"} {
		for _, name := range chartdata.ChartNames {
			file, _ := draw(t, query+" follow=1", fmt.Sprintf("chart=%s width=300 height=240 footer=1", name))
			if numbers := besideTheAxis.FindAllString(file.Content, -1); len(numbers) < 2 {
				t.Errorf("%s with %s has %d numbers on its y axis", name, query, len(numbers))
			}
		}
	}
}
