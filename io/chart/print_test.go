package chart_test

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
	"flowshop/io/chart"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/io/report"
)

// dated has jobs of a length on a saw and two ovens, from Monday 4 January at 08:00.
func dated(t *testing.T, jobs int, minutes string) *report.Report {
	d := draft.Draft{
		Name: "Week 1", Unit: engine.Minutes, Start: "2027-01-04 08:00", Shifts: "Mon-Fri 08:00-16:00",
		Machines: []draft.Machine{{Name: "Saw"}, {Name: "Oven", Count: "2"}}, Columns: []string{"Customer"},
	}
	for j := range jobs {
		d.Jobs = append(d.Jobs, draft.Job{
			Name: fmt.Sprintf("SO-%04d", j+1), Times: []string{minutes, minutes}, Texts: []string{"Nord & Co"},
		})
	}
	return report.New(project.Document{Draft: d}, testshop.Must[*engine.Instance](t)(d.Build()))
}

func january(day int) time.Time { return time.Date(2027, time.January, day, 0, 0, 0, 0, time.UTC) }

// pageTexts returns the texts on each page.
func pageTexts(t *testing.T, r *report.Report, opts chart.PrintOptions) (pages [][]string) {
	t.Helper()
	for _, page := range testshop.Must[[]chart.Figure](t)(chart.Pages(r, r.Listed, opts)) {
		pages = append(pages, svgTexts(t, page))
	}
	return pages
}

func matching(texts []string, pattern string) []string {
	matches := regexp.MustCompile(pattern).MatchString
	return slices.DeleteFunc(slices.Clone(texts), func(text string) bool { return !matches(text) })
}

func TestEveryPageHasTheTitleAndSaysWhenItWasPrinted(t *testing.T) {
	pages := pageTexts(t, dated(t, 60, "40"), chart.PrintOptions{})
	if len(pages) > 8 {
		t.Errorf("a week on three machines takes %d pages", len(pages))
	}
	for k, texts := range pages {
		number := fmt.Sprintf("Page %d of %d", k+1, len(pages))
		for _, want := range []string{"Week 1: As listed", "Printed Mon 4 Jan 2027 07:30", number} {
			if !slices.Contains(texts, want) {
				t.Errorf("page %d lacks %q", k+1, want)
			}
		}
	}
}

func TestPagesEndBetweenDays(t *testing.T) {
	for _, size := range []chart.PageSize{chart.A4, chart.A3, chart.Letter} {
		for _, minutes := range []int{40, 12, 6} { // 12, 40 and 80 jobs a day
			r, aDay := dated(t, 200, fmt.Sprint(minutes)), 480/minutes
			listed := 0
			for _, texts := range pageTexts(t, r, chart.PrintOptions{PageSize: size, Machines: []string{"Saw"}}) {
				listed += len(matching(texts, `^SO-\d+$`))
				if listed%aDay != 0 && listed != 200 || !slices.Contains(texts, "Nord & Co") {
					t.Errorf("%s, %d jobs a day: a page ends after job %d", size, aDay, listed)
				}
			}
			if listed != 200 {
				t.Errorf("%s, %d jobs a day: %d are listed", size, aDay, listed)
			}
		}
		charts := pageTexts(t, dated(t, 200, "40"), chart.PrintOptions{PageSize: size, Sections: []chart.Section{"chart"}})
		captions := matching(slices.Concat(charts...), `^\w+ \d+ Jan \S+ to `)
		if whole := matching(captions, `08:00 to .* 16:00$`); len(captions) < 3 || len(whole) != len(captions) {
			t.Errorf("%s: the chart is cut into %q", size, captions)
		}
	}
}

func TestAMachinesDayIsOnePage(t *testing.T) {
	// The tenth job of 50 minutes starts on Monday and ends on Tuesday.
	opts := chart.PrintOptions{Days: []time.Time{january(5)}, Machines: []string{"saw"}}
	pages := pageTexts(t, dated(t, 40, "50"), opts)
	jobs := matching(pages[0], `^SO-\d+$`)
	slices.Sort(jobs)
	jobs = slices.Compact(jobs)
	if len(pages) != 1 || len(jobs) != 11 || jobs[0] != "SO-0010" {
		t.Errorf("%d pages, with the jobs %q", len(pages), jobs)
	}
	opts.Machines = []string{"Oven"}
	if pages := pageTexts(t, dated(t, 40, "50"), opts); !slices.Contains(pages[0], "Work list: Oven 1") {
		t.Errorf("a stage prints as %q", pages[0])
	}
}

func TestPrintSaysWhyItCannot(t *testing.T) {
	week, bare := dated(t, 80, "40"), reportOf(t, named("A"))
	for _, c := range []struct {
		r    *report.Report
		opts chart.PrintOptions
		want string
	}{
		{week, chart.PrintOptions{PageSize: "b5"}, "use a4, a3 or letter"},
		{week, chart.PrintOptions{Machines: []string{"Lathe"}}, `"Lathe": it has Saw, Oven 1, Oven 2`},
		{week, chart.PrintOptions{Days: []time.Time{january(9)}}, "the plan runs from Mon 4 Jan 08:00"},
		{week, chart.PrintOptions{Sections: []chart.Section{"costs"}}, `"costs"`},
		{bare, chart.PrintOptions{Days: []time.Time{january(4)}}, "no start date"},
	} {
		var file bytes.Buffer
		err := chart.Print(t.Context(), &file, c.r, c.r.Listed, c.opts)
		if err == nil || !strings.Contains(err.Error(), c.want) || file.Len() > 0 {
			t.Errorf("%+v: error %v, want %q", c.opts, err, c.want)
		}
	}
}

func TestPDFHasThePaperAndTheNamesAskedFor(t *testing.T) {
	spec := named("A")
	spec.Name, spec.Machines = "Plan 😀", []engine.Machine{{Name: "Säge 🔥"}, {Name: "𠮷"}}
	r := reportOf(t, spec)
	for size, box := range map[chart.PageSize]string{"": "595.28", "A3": "1190.55", chart.Letter: "612.00"} {
		var file bytes.Buffer
		if err := chart.Print(t.Context(), &file, r, r.Listed, chart.PrintOptions{PageSize: size}); err != nil {
			t.Fatal(err)
		}
		if !regexp.MustCompile(`/MediaBox \[0 0 [\d. ]*` + box).Match(file.Bytes()) {
			t.Errorf("%q has no page with a side of %s", size, box)
		}
		for _, name := range []string{"Plan 😀", "Work list: Säge 🔥", "Work list: 𠮷"} {
			encoded, _ := binary.Append(nil, binary.BigEndian, utf16.Encode([]rune(name)))
			if !bytes.Contains(file.Bytes(), encoded) {
				t.Errorf("no title or bookmark reads %q", name)
			}
		}
	}
}

func TestPicturesTakeTheDocumentsColours(t *testing.T) {
	r := dated(t, 3, "40")
	if slices.Contains(svgTexts(t, chart.Gantt(r, r.Listed)), "Nord & Co") {
		t.Error("the customer is in the legend unasked")
	}
	r.Document.Settings.ColourBy = "column:Customer"
	if !slices.Contains(svgTexts(t, chart.Gantt(r, r.Listed)), "Nord & Co") {
		t.Error("the legend lacks the customer")
	}
}
