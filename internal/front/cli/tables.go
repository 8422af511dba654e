package cli

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"flowshop/internal/front/files"
	"flowshop/internal/planning/orders"
	"flowshop/internal/planning/replan"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
	"flowshop/io/sheet"
)

// noteTable adds the notices about the table of a flag.
func (a *amendment) noteTable(flag string, notices []sheet.Notice) {
	for _, n := range notices {
		a.notices = append(a.notices, fmt.Sprintf("%s: %s", flag, n.Message()))
	}
}

func cellIn(path, cell string) string {
	if cell == "" {
		return filepath.Base(path)
	}
	return fmt.Sprintf("%s, cell %s", filepath.Base(path), cell)
}

// trace remembers the cells of a table whose rows stand in the draft from first on.
func trace[T any](a *amendment, path string, table sheet.Listing[T], first int, fields ...draft.Field) {
	for _, field := range fields {
		a.rows[field] = func(row int) string {
			if row < first {
				return ""
			}
			return cellIn(path, table.Cell(row-first, field))
		}
	}
}

// reading adds to o what the rules tell a reader of orders: the unit, the start
// near which its dates lie, and that articles may stand for times.
func (f *ruleFlags) reading(o sheet.Options) (_ sheet.Options, err error) {
	o.Unit = f.unit
	var standing draft.Draft
	if f.articles != "" {
		standing, _, err = files.Articles(f.cmd.Context(), f.articles, f.unit) // readArticles gives the notices
		o.Standing = &standing
	}
	if _, _, errStart := draft.ParseDate(f.start); errStart == nil {
		standing.Start, o.Standing = f.start, &standing
	}
	return o, err
}

func (a *amendment) readArticles() error {
	if a.articles == "" {
		return nil
	}
	articles, notices, err := files.Articles(a.cmd.Context(), a.articles, a.draft.Unit)
	a.noteTable("articles", notices)
	if err != nil {
		return err
	}
	d, more, err := orders.WithArticles(a.draft, articles)
	if err != nil {
		return fmt.Errorf("%s: %w", filepath.Base(a.articles), err)
	}
	a.draft, a.notices = d, append(a.notices, more...)
	return nil
}

func (a *amendment) readChangeovers() error {
	if a.changeovers == "" {
		return nil
	}
	table, err := files.Changeovers(a.cmd.Context(), a.changeovers, a.draft.Unit)
	a.draft.Changeovers = table.Rows
	a.noteTable("changeovers", table.Notices)
	trace(a, a.changeovers, table, 0, draft.ChangeoverTime)
	return err
}

func (a *amendment) readDowntime() error {
	if a.downtime == "" {
		return nil
	}
	table, err := files.Downtime(a.cmd.Context(), a.downtime, a.draft)
	a.draft.Downtime = table.Rows
	a.noteTable("downtime", table.Notices)
	trace(a, a.downtime, table, 0, draft.DowntimeMachine, draft.DowntimeFrom, draft.DowntimeTo)
	return err
}

// readProgress corrects the draft's progress, which is empty unless it is that of --as-planned.
func (a *amendment) readProgress() error {
	if a.progress == "" {
		return nil
	}
	table, err := files.Progress(a.cmd.Context(), a.progress, a.draft)
	a.noteTable("progress", table.Notices)
	if !a.given("as-planned") {
		a.draft.Progress = nil
	}
	a.draft = replan.Correct(a.draft, a.plan, table.Rows...)
	trace(a, a.progress, table, len(a.draft.Progress)-len(table.Rows),
		draft.ProgressJob, draft.ProgressMachine, draft.ProgressStart, draft.ProgressEnd, draft.ProgressLeft)
	return err
}

var lineFields = []draft.Field{
	draft.Stage, draft.Count, draft.Ready, draft.OwnShifts, draft.Unattended, draft.Wait, draft.Transfer,
	draft.Setup, draft.Per,
}

// readLine gives each row's settings to the column that it names. The other
// rows wait for the counts and stages, and then name a member or a stage.
func (a *amendment) readLine() error {
	if a.line == "" {
		return nil
	}
	table, err := files.Line(a.cmd.Context(), a.line, a.draft)
	a.noteTable("line", table.Notices)
	if err != nil {
		return err
	}
	d := &a.draft
	d.Machines, d.Members = slices.Clone(d.Machines), slices.Clone(d.Members)
	var faults draft.Faults
	fail := func(row int, field draft.Field, format string) {
		place := cellIn(a.line, table.Cell(row, field))
		faults = append(faults, draft.Fault{Place: place, Cause: fmt.Errorf(format, table.Rows[row].Name)})
	}
	var waiting []int
	seen := map[string]bool{}
	for row, settings := range table.Rows {
		key, column := words.Fold(settings.Stage+"/"+settings.Name), columnNamed(*d, settings)
		switch {
		case seen[key]:
			fail(row, draft.MachineName, "%q is listed twice")
		case column < 0:
			waiting = append(waiting, row)
		default:
			a.set(&d.Machines[column], table, row, draft.Fault{Machine: column})
		}
		seen[key] = true
	}
	for _, row := range waiting {
		if field, format := a.setMemberOrStage(table, row); format != "" {
			fail(row, field, format)
		}
	}
	if len(faults) > 0 {
		return faults
	}
	return nil
}

// columnNamed finds a column by its name, or as Stage/Name. It gives -1 if there is none.
func columnNamed(d draft.Draft, row draft.Machine) int {
	found := -1
	for _, m := range slices.Backward(d.Line()) {
		name := d.Machines[m.Column].Name
		if name == "" {
			name = fmt.Sprint("M", m.Column+1)
		}
		full := words.Fold(m.Stage + "/" + name)
		if full == words.Fold(row.Name) || full == words.Fold(row.Stage+"/"+row.Name) {
			return m.Column
		}
		if words.Fold(name) == words.Fold(row.Name) {
			found = m.Column
		}
	}
	return found
}

// setMemberOrStage returns, if the row cannot be used, the cell to blame and a message that takes its name.
func (a *amendment) setMemberOrStage(table sheet.Listing[draft.Machine], row int) (draft.Field, string) {
	d, settings := &a.draft, table.Rows[row]
	name, found := words.Fold(settings.Name), false
	for _, m := range d.Line() {
		switch {
		case words.Fold(m.Name) == name:
			if count := strings.TrimSpace(settings.Count); count != "" && count != "1" {
				return draft.Count, "%q is one machine of a count, and cannot have a count of its own"
			}
			if settings.Stage != "" && words.Fold(settings.Stage) != words.Fold(m.Stage) {
				return draft.Stage, "%q is one machine of a count, and belongs to the stage of its column"
			}
			if m.Member < 0 {
				m.Member, d.Members = len(d.Members), append(d.Members, draft.Machine{Name: m.Name})
			}
			table.Rows[row].Stage, table.Rows[row].Count = "", ""
			a.set(&d.Members[m.Member], table, row, draft.Fault{Machine: m.Column, Row: m.Member, Member: true})
			return "", ""
		case name != "" && words.Fold(m.Stage) == name:
			found = true
			a.set(&d.Machines[m.Column], table, row, draft.Fault{Machine: m.Column})
		}
	}
	if !found {
		return draft.MachineName, "there is no machine named %q"
	}
	return "", ""
}

// set copies the filled cells of a row to a machine, whose faults would be reported as at.
func (a *amendment) set(m *draft.Machine, table sheet.Listing[draft.Machine], row int, at draft.Fault) {
	for _, field := range lineFields {
		if text := *table.Rows[row].Text(field); text != "" {
			*m.Text(field), at.Field = text, field
			a.cells[at] = cellIn(a.line, table.Cell(row, field))
		}
	}
}
