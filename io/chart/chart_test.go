package chart_test

import (
	"bytes"
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"image/color"
	"image/png"
	"io"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"flowshop/engine"
	"flowshop/internal/draw/gantt"
	"flowshop/internal/test/testshop"
	"flowshop/io/chart"
	"flowshop/io/project"
	"flowshop/io/report"
)

// reportOf has a plan in the listed order for each name.
func reportOf(tb testing.TB, spec engine.Spec, plans ...string) *report.Report {
	in := testshop.Build(tb, spec)
	var doc project.Document
	for _, name := range plans {
		doc.Plans = append(doc.Plans, project.Plan{Name: name, Method: "neh", Order: in.Names(in.Listed())})
	}
	return report.New(doc, in)
}

func named(names ...string) (spec engine.Spec) {
	for _, name := range names {
		spec.Jobs = append(spec.Jobs, engine.Job{Name: name, Times: []engine.Time{5, 5}})
	}
	return spec
}

func svgTexts(t *testing.T, f chart.Figure) []string {
	t.Helper()
	var file bytes.Buffer
	var svg struct {
		Texts []string `xml:"text"`
	}
	if err := errors.Join(f.SVG(&file), xml.Unmarshal(file.Bytes(), &svg)); err != nil {
		t.Fatal(err)
	}
	return svg.Texts
}

func TestTextStaysTextInSVG(t *testing.T) {
	names := []string{"=1+1", "@home", "-A", "007", "Cut & Bend <5mm", "Сварка", "车床"}
	r := reportOf(t, named(names...), names...)
	for _, f := range []chart.Figure{chart.Gantt(r, r.Listed), chart.Gaps(r)} {
		texts := svgTexts(t, f)
		for _, name := range names {
			if !slices.Contains(texts, name) {
				t.Errorf("%q is not among %q", name, texts)
			}
		}
	}
}

func TestGapsDrawWhenAllTieOrTheBoundIsZero(t *testing.T) {
	if texts := svgTexts(t, chart.Gaps(reportOf(t, named("A"), "x", "y"))); !slices.Contains(texts, "0.00%") {
		t.Errorf("a tie gives %q", texts)
	}
	spec := named("A", "B")
	spec.Objective, spec.Jobs[1].Due, spec.Jobs[1].HasDue = engine.Tardiness, 10, true
	texts := svgTexts(t, chart.Gaps(reportOf(t, spec)))
	if !slices.Contains(texts, "Gap to the lower bound, in time units") {
		t.Errorf("a bound of zero gives %q", texts)
	}
}

func TestPNGShowsEveryJob(t *testing.T) {
	r := reportOf(t, named("A", "B", "C"))
	var file bytes.Buffer
	if err := chart.Gantt(r, r.Listed).PNG(&file); err != nil {
		t.Fatal(err)
	}
	img, err := png.Decode(&file)
	if err != nil {
		t.Fatal(err)
	}
	pixels := map[color.Color]int{}
	for y := 0; y < img.Bounds().Dy(); y += 4 {
		for x := 0; x < img.Bounds().Dx(); x += 4 {
			pixels[color.NRGBAModel.Convert(img.At(x, y))]++
		}
	}
	for job := range 3 {
		if pixels[gantt.JobColor(job)] < 1000 {
			t.Errorf("job %d covers %d samples", job, pixels[gantt.JobColor(job)])
		}
	}
}

func TestEveryFormatTakesAnyRules(t *testing.T) {
	specs := []engine.Spec{{Jobs: []engine.Job{{Times: []engine.Time{0}}}}, named("🙂\x00\n", strings.Repeat("long ", 400))}
	for seed := range 6 {
		specs = append(specs, testshop.Mixed(testshop.Rand(seed), 7, 3), testshop.Line(testshop.Rand(seed), 7, 3, 2))
	}
	for _, spec := range specs {
		r := reportOf(t, spec, "plan")
		svgTexts(t, chart.Gantt(r, r.Listed))
		svgTexts(t, chart.Gaps(r))
		_, err := chart.Gaps(r).Image(300, 200, 1, color.Black)
		err = errors.Join(err, chart.PDF(t.Context(), io.Discard, r, r.Listed, nil))
		if err != nil {
			t.Error(err)
		}
	}
}

func TestPDFListsEveryJobForEveryMachine(t *testing.T) {
	reader, err := exec.LookPath("pdftotext")
	if err != nil {
		t.Skip("pdftotext is not installed")
	}
	var names []string
	for j := range 100 {
		names = append(names, fmt.Sprintf("Đơn-Заказ-%03d", j))
	}
	r := reportOf(t, named(names...))
	var file bytes.Buffer
	done := 0.0
	if err := chart.PDF(t.Context(), &file, r, r.Listed, func(share float64) { done = share }); err != nil || done != 1 {
		t.Fatal(err, done)
	}
	cmd := exec.Command(reader, "-layout", "-", "-")
	cmd.Stdin = &file
	text := string(testshop.Must[[]byte](t)(cmd.Output()))
	if !strings.Contains(text, "In detail") {
		t.Error("the chart of a long plan is not paged")
	}
	_, last, _ := strings.Cut(text, "Work list: M2")
	if pages := strings.Count(last, "\f"); pages != 1 {
		t.Errorf("a narrow list of 100 jobs takes %d pages, not one of two blocks", pages)
	}
	last = strings.Join(strings.Fields(last), " ")
	for j, name := range names {
		if row := fmt.Sprintf("%d %s %d %d 5", j+1, name, 5*j+5, 5*j+10); !strings.Contains(last, row) {
			t.Fatalf("the last work list lacks %q", row)
		}
	}
}

func TestPDFStopsWhenCancelled(t *testing.T) {
	r := reportOf(t, named("A"))
	ctx, cancel := context.WithCancel(t.Context())
	var file bytes.Buffer
	err := chart.PDF(ctx, &file, r, r.Listed, func(float64) { cancel() })
	if !errors.Is(err, context.Canceled) || file.Len() > 0 {
		t.Errorf("error %v after %d bytes", err, file.Len())
	}
}

func BenchmarkPDF(b *testing.B) {
	r := reportOf(b, testshop.Matrix(testshop.Rand(1), 500, 20, 99))
	for b.Loop() {
		if err := chart.PDF(b.Context(), io.Discard, r, r.Listed, nil); err != nil {
			b.Fatal(err)
		}
	}
}
