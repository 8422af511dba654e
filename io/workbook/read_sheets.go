package workbook

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"flowshop/engine"
	"flowshop/internal/storage/xlsx"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// listedMachine is a machine as the settings sheet knows it.
type listedMachine struct {
	draft.Machine
	place string
}

func (r *reader) readSettings(g grid) {
	const subject, value = 1, 2
	d, solver := &r.doc.Draft, &r.doc.Settings
	for row := 1; row < len(g.rows); row++ {
		label := g.label(row, 0)
		is := func(wanted string) bool { return strings.EqualFold(label, wanted) }
		word := func() string { return strings.ToLower(g.label(row, value)) }
		locate := func(f draft.Field) { r.places[f] = func(int, int) string { return g.place(row, value) } }
		switch {
		case is(setName):
			d.Name = g.text(row, value)
		case is(setUnit):
			d.Unit = engine.Unit(word())
		case is(setGoal):
			d.Objective = engine.Objective(word())
		case is(setShop):
			d.Shop = engine.Shop(word())
		case is(setZero):
			d.Zero = engine.Zero(word())
		case is(setStart):
			d.Start = g.value(row, value)
			locate(draft.Start)
		case is(setShifts):
			d.Shifts = g.text(row, value)
			locate(draft.Shifts)
		case is(setHoliday):
			d.Holidays = appendIfAny(d.Holidays, g.value(row, value))
		case is(setFrozen):
			d.Frozen = appendIfAny(d.Frozen, g.label(row, value))
		case is(setReady):
			r.machines = append(r.machines, listedMachine{draft.Machine{Name: g.label(row, subject), Ready: g.value(row, value)}, g.place(row, value)})
		case is(setMethod):
			solver.Methods = appendIfAny(solver.Methods, word())
		case is(setParameter):
			setValue(solver, g.label(row, subject), g.text(row, value))
		case is(setSeconds):
			solver.Seconds = g.number(row, value)
		case is(setIterations):
			solver.Iterations = g.integer(row, value)
		case is(setSeed):
			solver.Seed = g.integer(row, value)
		case is(setCheck):
			r.check = word()
		case g.label(row, value) != "":
			g.fail(row, 0, "%q is not a setting", label)
		}
	}
}

func appendIfAny(list []string, item string) []string {
	if item == "" {
		return list
	}
	return append(list, item)
}

func setValue(solver *project.Settings, name, value string) {
	id, parameter, _ := strings.Cut(name, ".")
	if solver.Values == nil {
		solver.Values = map[string]engine.Values{}
	}
	if solver.Values[id] == nil {
		solver.Values[id] = engine.Values{}
	}
	solver.Values[id][parameter] = value
}

func (g grid) number(row, column int) float64 {
	text := cmp.Or(g.label(row, column), "0")
	v, err := strconv.ParseFloat(text, 64)
	if err != nil || math.IsInf(v, 0) || math.IsNaN(v) {
		g.fail(row, column, "%q is not a number", text)
	}
	return v
}

func (g grid) integer(row, column int) int64 {
	text := cmp.Or(g.value(row, column), "0")
	v, err := strconv.ParseInt(text, 10, 64)
	if err != nil {
		g.fail(row, column, "%q is not a whole number", text)
	}
	return v
}

func (r *reader) readPlans(g grid) {
	at := map[string]int{}
	for row := range g.rows {
		at[g.label(row, 0)] = row
	}
	find := func(label string) int { return cmp.Or(at[label], len(g.rows)) } // a missing row reads as blank
	for column := 1; len(g.rows) > 0 && column < len(g.rows[0]); column++ {
		yes := func(label string) bool { return strings.EqualFold(g.label(find(label), column), yesOrBlank(true)) }
		p := project.Plan{
			Name: g.text(0, column), Method: g.label(find(planMethod), column),
			Bound: g.number(find(planBound), column), Seconds: g.number(find(planSeconds), column), Gain: g.number(find(planGain), column),
			HandOut: yes(planHandOut), Kept: yes(planKept), CutShort: yes(planCutShort),
		}
		if ignored := g.label(find(planIgnored), column); ignored != "" {
			p.Ignored = strings.Split(ignored, ", ")
		}
		for row := find(planOrder) + 1; row < len(g.rows); row++ {
			p.Order = appendIfAny(p.Order, g.label(row, column))
		}
		if len(p.Order) > 0 {
			r.doc.Plans = append(r.doc.Plans, p)
		}
	}
}

var totalPattern = regexp.MustCompile(`(?i)^(grand )?(total|totals|totale|sum|suma|soma|somme|summe|gesamt|razem)\b`)

// jobColumns says what each column of the input sheet holds.
type jobColumns struct {
	machines []int
	fields   map[draft.Field]int
}

func (r *reader) readJobs(g grid) {
	if len(g.rows) == 0 || !strings.EqualFold(g.label(0, 0), string(draft.JobName)) {
		g.fail(0, 0, "the table must start here, with the header %s", draft.JobName)
		return
	}
	columns := r.readHeader(g)
	var rows []int // of the jobs
	for row := 1; row < len(g.rows); row++ {
		job := draft.Job{Times: make([]string, len(columns.machines))}
		for field, column := range columns.fields {
			if isText(field) {
				*job.Text(field) = g.text(row, column)
			} else {
				*job.Text(field) = g.value(row, column)
			}
		}
		for i, column := range columns.machines {
			job.Times[i] = g.value(row, column)
		}
		switch {
		case job.Blank() && job.Name == "":
		case job.Blank():
			r.notices = append(r.notices, fmt.Sprintf("%s: %s has no times, so it is not planned.", g.place(row, 0), job.Name))
		case r.isTotal(g, row, job.Name, columns):
			r.notices = append(r.notices, fmt.Sprintf("Row %d of %s was left out as a total.", row+1, g.name))
		default:
			r.doc.Draft.Jobs, rows = append(r.doc.Draft.Jobs, job), append(rows, row)
		}
	}
	r.places[draft.JobTime] = func(row, machine int) string { return g.place(rows[row], columns.machines[machine]) }
	for field, column := range columns.fields {
		r.places[field] = func(row, _ int) string { return g.place(rows[row], column) }
	}
}

// isTotal tells a row of sums that was added in Excel from a job.
func (r *reader) isTotal(g grid, row int, name string, columns jobColumns) bool {
	if len(columns.machines) == 0 || name != "" && !totalPattern.MatchString(name) {
		return false
	}
	if formula, _ := r.file.GetCellFormula(g.name, xlsx.CellName(columns.machines[0]+1, row+1)); strings.HasPrefix(formula, "SU") {
		return true // SUM or SUBTOTAL
	}
	return name != "" && len(r.doc.Plans) > 0 && !slices.Contains(r.doc.Plans[0].Order, name)
}

// readHeader takes a column for a machine unless it is named for a field. The
// settings list the machines, so that one of them can be called Weight.
func (r *reader) readHeader(g grid) jobColumns {
	columns := jobColumns{fields: map[draft.Field]int{draft.JobName: 0}}
	unmet := slices.Clone(r.machines)
	var readyPlaces []string
	widest := slices.MaxFunc(g.rows, func(a, b []string) int { return len(a) - len(b) })
	for column := 1; column < len(widest); column++ {
		machine := listedMachine{Machine: draft.Machine{Name: g.label(0, column)}}
		listed := slices.IndexFunc(unmet, func(m listedMachine) bool { return m.Name == machine.Name })
		field := slices.IndexFunc(draft.Optional(), func(f draft.Field) bool { return strings.EqualFold(string(f), machine.Name) })
		switch {
		case listed >= 0:
			machine = unmet[listed]
			unmet = slices.Delete(unmet, listed, listed+1)
		case field >= 0:
			if _, twice := columns.fields[draft.Optional()[field]]; twice {
				g.fail(0, column, "there is another %s column", machine.Name)
			}
			columns.fields[draft.Optional()[field]] = column
			continue
		case machine.Name == "" || totalPattern.MatchString(machine.Name):
			if slices.ContainsFunc(g.rows, func(row []string) bool { return column < len(row) && row[column] != "" }) {
				r.notices = append(r.notices, fmt.Sprintf("Column %s of %s was left out: it is a total or has no header.", xlsx.ColumnName(column+1), g.name))
			}
			continue
		default:
			r.notices = append(r.notices, fmt.Sprintf("%s: %s is read as a machine.", g.place(0, column), machine.Name))
		}
		columns.machines, readyPlaces = append(columns.machines, column), append(readyPlaces, machine.place)
		r.doc.Draft.Machines = append(r.doc.Draft.Machines, machine.Machine)
	}
	r.places[draft.Ready] = func(_, machine int) string { return readyPlaces[machine] }
	for _, m := range unmet {
		if m.Ready != "" {
			r.faults = append(r.faults, fmt.Sprintf("%s: %s has no machine named %q", m.place, g.name, m.Name))
		}
	}
	return columns
}

func (r *reader) readChangeovers(g grid) {
	if len(g.rows) == 0 {
		return
	}
	var columns [4]int
	for k, title := range []string{"Machine", "From", "To", "Time"} {
		if columns[k] = slices.IndexFunc(g.rows[0], func(s string) bool { return strings.EqualFold(strings.TrimSpace(s), title) }); columns[k] < 0 {
			g.fail(0, k, "the header %s is missing", title)
			return
		}
	}
	for row := 1; row < len(g.rows); row++ {
		r.doc.Draft.Changeovers = append(r.doc.Draft.Changeovers, draft.Changeover{
			Machine: g.label(row, columns[0]), From: g.label(row, columns[1]), To: g.label(row, columns[2]), Time: g.value(row, columns[3]),
		})
	}
	r.places[draft.ChangeoverTime] = func(row, _ int) string { return fmt.Sprintf("%s row %d", g.name, row+2) }
}
