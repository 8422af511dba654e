package chart

import (
	"context"
	"fmt"
	"io"
	"math"

	"flowshop/internal/draw/gantt"
	"flowshop/internal/draw/paint"
	"flowshop/internal/text/display"
	"flowshop/io/report"
)

const pageMargin = 40

// page is one sheet of a PDF.
type page struct {
	wide           bool
	title, subject string
	bookmark       string // on the first page of a part
	draw           func(c paint.Canvas, body paint.Rect)
}

// PDF writes a plan on A4 pages: its Gantt chart, whole and then in stretches
// if it is long, the order of the jobs, and a work list for each machine.
// progress, unless it is nil, is told the share that is done.
func PDF(ctx context.Context, w io.Writer, r *report.Report, p report.Plan, progress func(done float64)) error {
	pages := append(chartPages(r, p), orderList(p).pages()...)
	for i := range p.Schedule.Machines {
		pages = append(pages, workList(p.Schedule, i).pages()...)
	}
	doc, t := paint.NewPDF(title(r, p)), paint.Light
	for k, pg := range pages {
		if err := ctx.Err(); err != nil {
			return err
		}
		sheet := paint.Box(0, 0, paint.PageShort, paint.PageLong)
		if pg.wide {
			sheet.Right, sheet.Bottom = sheet.Bottom, sheet.Right
		}
		doc.AddPage(sheet.Right, sheet.Bottom)
		if pg.bookmark != "" {
			doc.Bookmark(pg.bookmark)
		}
		body := sheet.Inset(pageMargin, pageMargin)
		heading(doc, body, t, pg.title, pg.subject)
		footer, faint := paint.Box(body.Left, body.Bottom, body.Right, body.Bottom+20), paint.Regular(10, t.Faint)
		footer.Right -= 20 + paint.Label(doc, fmt.Sprintf("Page %d of %d", k+1, len(pages)), footer, paint.Right, faint)
		paint.Label(doc, title(r, p), footer, paint.Left, faint)
		body.Top += headingHeight
		pg.draw(doc, body)
		if progress != nil {
			progress(float64(k+1) / float64(len(pages)))
		}
	}
	return doc.Write(w)
}

// chartPages returns the whole chart and, where its bars are too narrow for
// names, the same in stretches of time. Lanes that do not fit go on further pages.
func chartPages(r *report.Report, p report.Plan) []page {
	const barsToAPage = 26
	in, whole := r.Instance, gantt.NewScene(gantt.NewPlan("", p.Schedule))
	whole.Width, whole.Height = paint.PageLong-2*pageMargin, paint.PageShort-2*pageMargin-headingHeight
	var pages []page
	add := func(subject string, from, to float64) {
		for _, s := range whole.Pages() {
			s.From, s.To = from, to
			pages = append(pages, page{wide: true, title: title(r, p), subject: subject, draw: func(c paint.Canvas, body paint.Rect) {
				s.Draw(paint.Shifted{Canvas: c, Origin: paint.Pt(body.Left, body.Top)})
			}})
		}
	}
	add(summary(p), 0, whole.End())
	pages[0].bookmark = "Gantt chart"

	// A stretch holds so many bars of the usual length on the busiest machine.
	busiest := p.Schedule.Machines[p.Schedule.Bottleneck()].Work
	bars := min(float64(p.Schedule.Makespan)/float64(max(busiest, 1)), 2) * float64(in.NumJobs())
	if parts := math.Ceil(bars / barsToAPage); bars > 1.5*barsToAPage && p.Schedule.Makespan > 0 {
		for n := range int(parts) {
			from, to := whole.End()*float64(n)/parts, whole.End()*float64(n+1)/parts
			if whole.TimeOf(from) < p.Schedule.Makespan {
				end := min(whole.TimeOf(to), p.Schedule.Makespan)
				add(fmt.Sprintf("In detail: %s to %s", display.Start(in, whole.TimeOf(from)), display.End(in, end)), from, to)
			}
		}
	}
	return pages
}
