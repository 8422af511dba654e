package chart

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"flowshop/internal/draw/paint"
	"flowshop/internal/tables"
	"flowshop/internal/text/display"
	"flowshop/io/report"
)

const pageMargin = 36

// page is one sheet of a PDF.
type page struct {
	wide           bool
	title, subject string
	bookmark       string // on the first page of a part
	draw           func(c paint.Canvas, body paint.Rect)
}

// printout is a plan with the days and machines of it that are to be printed.
type printout struct {
	report   *report.Report
	plan     report.Plan
	paper    paint.Paper
	printed  time.Time
	days     []time.Time // midnights in order; none means all
	machines []int       // none means all
}

// newPrintout takes options that have been checked.
func newPrintout(r *report.Report, p report.Plan, opts PrintOptions) printout {
	out := printout{report: r, plan: p, printed: display.Now()}
	out.paper, _ = paint.PaperNamed(string(opts.PageSize))
	out.machines, _ = machinesNamed(p.Schedule.Instance, opts.Machines)
	for _, day := range opts.Days {
		out.days = append(out.days, time.Date(day.Year(), day.Month(), day.Day(), 0, 0, 0, 0, time.UTC))
	}
	slices.SortFunc(out.days, time.Time.Compare)
	out.days = slices.CompactFunc(out.days, time.Time.Equal)
	return out
}

// body returns the area of a page under its heading.
func (o printout) body(wide bool) paint.Rect {
	body := o.paper.Page(wide).Inset(pageMargin, pageMargin)
	body.Top += headingHeight
	return body
}

func (o printout) pages(sections []Section) (pages []page, err error) {
	s := o.plan.Schedule
	wanted := func(section Section) bool {
		if len(sections) == 0 {
			return len(o.machines) == 0 || section == WorkListSection
		}
		return slices.Contains(sections, section)
	}
	tasks := map[int][]tables.Task{} // by machine
	for i := range s.Machines {
		if len(o.machines) > 0 && !slices.Contains(o.machines, i) {
			continue
		}
		list := tables.WorkList(s, i)
		if len(o.days) > 0 {
			list = tables.OnDays(s, list, o.days)
		}
		if len(list) > 0 {
			tasks[i] = list
		}
	}
	if len(tasks) == 0 && len(o.days) > 0 {
		return nil, fmt.Errorf("there is no such work to print: the plan runs from %s to %s",
			display.Start(s.Instance, 0), display.End(s.Instance, s.Makespan))
	}
	if wanted(ChartSection) {
		pages = o.chartPages()
	}
	if wanted(OrderSection) {
		pages = append(pages, o.listPages(o.orderList(tasks))...)
	}
	for i := range s.Machines {
		if wanted(WorkListSection) && tasks[i] != nil {
			pages = append(pages, o.listPages(o.workList(i, tasks[i]))...)
		}
	}
	if len(pages) == 0 {
		return nil, errors.New("there is nothing to print: these machines have no work in the plan")
	}
	return pages, nil
}

// draw draws the kth of some pages, with its heading and its footer.
func (o printout) draw(c paint.Canvas, pages []page, k int) {
	t, pg := paint.Light, pages[k]
	body := o.body(pg.wide)
	heading(c, o.paper.Page(pg.wide).Inset(pageMargin, pageMargin), t, pg.title, pg.subject)
	footer, faint := paint.Box(body.Left, body.Bottom, body.Right, body.Bottom+18), paint.Regular(10, t.Faint)
	for _, text := range []string{
		fmt.Sprintf("Page %d of %d", k+1, len(pages)),
		fmt.Sprintf("Printed %s", o.printed.Format("Mon 2 Jan 2006 15:04")),
	} {
		footer.Right -= 20 + paint.Label(c, text, footer, paint.Right, faint)
	}
	paint.Label(c, title(o.report, o.plan), footer, paint.Left, faint)
	pg.draw(c, body)
}
