// Package orders brings fresh orders onto a standing line. It matches jobs by
// name and columns by header, and says what is new, changed and gone.
package orders

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"flowshop/internal/text/display"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/io/sheet"
)

// Update is the line with its fresh orders, and how they differ from the old.
type Update struct {
	Draft     draft.Draft
	New, Gone []string // job names
	Changed   []Change
	Same      int // jobs that stay as they were
	Notices   []string
}

// Summary writes "1 new, 3 changed, 14 gone, 43 the same".
func (u Update) Summary() string {
	return fmt.Sprintf("%d new, %d changed, %d gone, %d the same", len(u.New), len(u.Changed), len(u.Gone), u.Same)
}

// Options returns those that read orders for line as they were read last time. src may be nil.
func Options(src *project.Source, line draft.Draft) sheet.Options {
	var o sheet.Options
	if src != nil {
		o = src.Options
	}
	o.Unit, o.Standing = cmp.Or(line.Unit, o.Unit), &line
	return o
}

// Title returns the name of line after an update. One that merely came from the
// last file, src, gives way to that of the fresh orders.
func Title(line draft.Draft, src *project.Source, fresh draft.Draft) string {
	if src != nil && src.Path != "" && strings.HasPrefix(filepath.Base(src.Path), line.Name+".") {
		return cmp.Or(fresh.Name, line.Name)
	}
	return line.Name
}

// Merge replaces the jobs of line by those of fresh, in their order. The line
// and the goal stay, and so does the progress of the jobs that remain. Such a
// job also keeps what fresh has no column for, such as a weight typed by hand.
func Merge(line, fresh draft.Draft) (Update, error) { return update(line, fresh, false) }

// Add is like Merge, but the jobs that fresh lacks stay in place, and new ones come last.
func Add(line, fresh draft.Draft) (Update, error) { return update(line, fresh, true) }

func update(line, fresh draft.Draft, keepAll bool) (Update, error) {
	m, err := newMerger(line, fresh)
	if err != nil {
		return Update{}, err
	}
	u := Update{Draft: m.line}
	old, matched := rowsByName(m.line.Jobs), make([]bool, len(m.line.Jobs))
	var jobs []draft.Job
	if keepAll {
		jobs = slices.Clone(m.line.Jobs)
	}
	for row, job := range fresh.Jobs {
		if job.Blank() {
			continue
		}
		job.Name = cmp.Or(strings.TrimSpace(job.Name), fmt.Sprint("J", row+1))
		k, known := old.find(job.Name)
		if !known || matched[k] {
			jobs, u.New = append(jobs, m.job(job, nil)), append(u.New, job.Name)
			continue
		}
		matched[k] = true
		before := &m.line.Jobs[k]
		job = m.job(job, before)
		u.note(job.Name, changedCells(m.line, before, &job))
		if keepAll {
			jobs[k] = job
		} else {
			jobs = append(jobs, job)
		}
	}
	for k, job := range m.line.Jobs {
		if !matched[k] && !keepAll && !job.Blank() {
			u.Gone = append(u.Gone, job.Name)
		}
	}
	if len(u.New)+len(u.Changed)+u.Same == 0 {
		return Update{}, errors.New("there are no orders in it")
	}
	u.Draft.Jobs = jobs
	u.forgetGone()
	u.Notices = append(m.notices(len(u.New) > 0), u.stillOpen(keepAll)...)
	return u, nil
}

func (u *Update) note(job string, cells []Cell) {
	if len(cells) == 0 {
		u.Same++
	} else {
		u.Changed = append(u.Changed, Change{job, cells})
	}
}

// index finds a job by its name as written, or else in another case or spacing.
type index map[string]int

func rowsByName(jobs []draft.Job) index {
	rows := make(index, 2*len(jobs))
	for _, key := range []func(string) string{words.Fold, strings.TrimSpace} {
		for k, job := range slices.Backward(jobs) {
			if !job.Blank() {
				rows[key(job.Name)] = k
			}
		}
	}
	return rows
}

func (x index) find(name string) (row int, ok bool) {
	row, ok = x[strings.TrimSpace(name)]
	if !ok {
		row, ok = x[words.Fold(name)]
	}
	return row, ok
}

func (u *Update) forgetGone() {
	d, rows := &u.Draft, rowsByName(u.Draft.Jobs)
	gone := func(name string) bool {
		_, ok := rows.find(name)
		return !ok
	}
	d.Frozen = slices.DeleteFunc(d.Frozen, gone)
	d.Progress = slices.DeleteFunc(d.Progress, func(p draft.Progress) bool { return gone(p.Job) })
}

// stillOpen tells of orders that the progress has as finished, though they are listed again.
func (u *Update) stillOpen(keepAll bool) []string {
	line := u.Draft.Line()
	if keepAll || len(line) == 0 {
		return nil
	}
	last := line[len(line)-1]
	atEnd := map[string]bool{last.Name: true}
	for _, m := range line {
		if m.Stage != "" && m.Stage == last.Stage {
			atEnd[m.Name] = true
		}
	}
	var finished []string
	for _, p := range u.Draft.Progress {
		if p.End != "" && atEnd[p.Machine] {
			finished = append(finished, p.Job)
		}
	}
	if len(finished) == 0 {
		return nil
	}
	const message = "These orders are still listed, but count as finished: %s. Correct their progress if they are not."
	return []string{fmt.Sprintf(message, display.List(finished, 5))}
}
