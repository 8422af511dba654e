package draft

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"time"

	"flowshop/engine"
	"flowshop/internal/text/value"
)

func (d Draft) jobName(row int) string {
	if name := strings.TrimSpace(d.Jobs[row].Name); name != "" {
		return name
	}
	return fmt.Sprint("J", row+1)
}

func (b *builder) readJob(row int, job *engine.Job) {
	text, columns := &b.draft.Jobs[row], len(b.draft.Machines)
	if len(text.Times) != columns {
		b.fail(Fault{Field: JobName, Row: row}, fmt.Errorf("%d times for %d machines", len(text.Times), columns))
		return
	}
	b.readTimes(row, job)
	if text.Setups != nil || text.Article != "" {
		job.Setups = b.readOwn(func(column int) cell { return b.articles.setup(text, row, column) })
	}
	if text.Waits != nil {
		job.Waits = b.readOwn(func(column int) cell { return cell{textAt(text.Waits, column), JobWait, row, column} })
	}
	b.fail(Fault{Field: Release, Row: row}, b.readEarliest(&job.Release, text.Release))
	b.fail(Fault{Field: Due, Row: row}, b.readDue(job, text.Due))
	b.fail(Fault{Field: Weight, Row: row}, b.readWeight(job, text.Weight))
}

// cell is a piece of text with its place, which may be in a job or in its article.
type cell struct {
	text        string
	field       Field
	row, column int
}

func (c cell) fault() Fault { return Fault{Field: c.field, Row: c.row, Machine: c.column} }

func textAt(cells []string, column int) string {
	if column < len(cells) {
		return cells[column]
	}
	return ""
}

func (b *builder) readTimes(row int, job *engine.Job) {
	text := &b.draft.Jobs[row]
	pieces, given, err := parseQuantity(text.Quantity)
	b.fail(Fault{Field: Quantity, Row: row}, err)
	if given {
		job.Quantity = pieces.float()
	}
	job.Times = make([]engine.Time, len(b.line))
	inBatches := false // the lot may leave this machine, or reach it, in transfer batches
	for i := range b.line {
		c := b.articles.time(text, row, b.line[i].Column)
		work, err := b.bases[i].work(c.text, lot{pieces, given}, b.draft.Unit)
		if errors.Is(err, errNoQuantity) {
			b.fail(Fault{Field: Quantity, Row: row}, err)
		} else if err != nil {
			b.fail(c.fault(), err)
		}
		b.ticks.set(&job.Times[i], work)
		transfer := b.spec.Machines[i].Transfer
		inBatches = inBatches || transfer > 0 && transfer < job.Quantity
		if inBatches {
			b.ticks.refineFor(work, pieces)
		}
	}
}

// readOwn reads a job's own set-ups or waits. They are nil if it has none.
func (b *builder) readOwn(cellAt func(column int) cell) (own []engine.Time) {
	for i := range b.line {
		c := cellAt(b.line[i].Column)
		if value.IsBlank(c.text) {
			continue
		}
		for len(own) < len(b.line) {
			own = append(own, -1) // the machine's
		}
		b.fail(c.fault(), b.readTime(&own[i], c.text))
	}
	return own
}

func (b *builder) readTime(into *engine.Time, text string) error {
	length, err := parseTime(text, b.draft.Unit)
	if err == nil {
		b.ticks.set(into, length)
	}
	return err
}

func (b *builder) readWeight(job *engine.Job, text string) error {
	weight, given, err := parseCount(text)
	if given {
		job.Weight, job.HasWeight = math.Round(weight.float()*1000)/1000, true
		thousandths := int64(math.Round(math.Mod(job.Weight, 1) * 1000))
		b.ticks.weights = lcm(b.ticks.weights, fraction(thousandths, 1000).den)
	}
	return err
}

func (b *builder) readDue(job *engine.Job, text string) error {
	if value.IsBlank(text) {
		return nil
	}
	due, err := b.parseMoment(text, 24*time.Hour)
	if err == nil {
		job.HasDue, job.DueAt = true, due.date
		b.setMoment(&job.Due, due)
	}
	return err
}

// Work returns the time of each row in each column, in the unit, with its
// article and quantity applied. What cannot be read counts as zero, so that a
// table can show totals while it has faults.
func (d Draft) Work() [][]float64 {
	articles, bases := d.catalogue(), make([]basis, len(d.Machines))
	for column, m := range d.Machines {
		bases[column], _ = parseBasis(m.Per, d.Unit)
	}
	all := make([][]float64, len(d.Jobs))
	for row := range d.Jobs {
		job := &d.Jobs[row]
		pieces, given, _ := parseQuantity(job.Quantity)
		all[row] = make([]float64, len(bases))
		for column, per := range bases {
			work, _ := per.work(articles.time(job, row, column).text, lot{pieces, given}, d.Unit)
			all[row][column] = work.float()
		}
	}
	return all
}
