package sheet

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/internal/storage/cells"
	"flowshop/internal/text/display"
	"flowshop/internal/text/value"
	"flowshop/io/draft"
)

// numberLine is a row of a benchmark file that is mostly numbers.
type numberLine struct {
	row, column int // of its first cell
	cells       []cells.Cell
	prose       string // the text since the line of numbers before
}

func (l numberLine) ref(k int) cells.Ref { return cells.Ref{Row: l.row, Column: l.column + k} }

// instance is one problem of a benchmark file, as the places of its values.
type instance struct {
	name     string
	head     []numberLine
	taillard bool          // the head has a seed and bounds, and machines are in rows
	rows     [][]cells.Ref // of times, as they are written
	jobsIn   Orientation
	open     bool // the other orientation fits too
	fields   map[Role][]cells.Ref
	counts   []cells.Ref     // of the machines at each stage
	machines []draft.Machine // where each has its own times
}

func numberLines(g *cells.Grid) []numberLine {
	var lines []numberLine
	var prose []string
	for row, line := range g.Rows {
		t := count(g, row, span{0, g.Columns})
		last := len(line)
		for last > 0 && line[last-1].Kind == cells.Empty {
			last--
		}
		mostlyNumbers := t.values > 0 && isAmount(line[t.first]) && 2*t.values >= t.filled+min(t.filled/3, 1)
		// A slip in the first number does not make prose of a row of times.
		damaged := t.values > 3 && len(lines) > 0 && 4*t.values >= 3*t.filled && startsWithDigit(line[t.first].Text)
		if mostlyNumbers || damaged {
			lines, prose = append(lines, numberLine{row, t.first, line[t.first:last], strings.Join(prose, " ")}), nil
			continue
		}
		for _, c := range line[:last] {
			prose = append(prose, c.Text)
		}
		if comment := g.Comments[row]; instanceName.MatchString(comment) || sizeCaption.MatchString(comment) {
			prose = append(prose, comment)
		}
	}
	return lines
}

func startsWithDigit(text string) bool { return text[0] >= '0' && text[0] <= '9' }

var instanceName = regexp.MustCompile(`(?i)\binstance:? ([\pL_-]*\d[\w.-]*)`)

// readBenchmark reads a file that begins with its numbers of jobs and machines.
// It returns nil, with no fault, for any other.
func (r *reader) readBenchmark() []instance {
	if r.options.Range != "" {
		return nil
	}
	p := benchmarkParser{lines: numberLines(r.grid)}
	if err := p.claimsTooMuch(); err != nil {
		r.fail("%v", err)
		return nil
	}
	if !p.recognise(r.grid) {
		return nil
	}
	instances, err := p.parse()
	if err != nil {
		r.fail("%v", err)
		return nil
	}
	if len(p.lines) > 0 {
		r.notice("the numbers from row %d on are left out", p.lines[0].row+1)
	}
	for k := range instances {
		in := &instances[k]
		in.name = cmp.Or(in.name, r.taillardName(*in))
		if in.name == "" && len(instances) > 1 {
			in.name = strings.TrimPrefix(fmt.Sprintf("%s_%d", r.options.Name, k+1), "_")
		}
		r.Instances = append(r.Instances, cmp.Or(in.name, r.options.Name))
	}
	k := choose(r.Instances, cmp.Or(r.options.Instance, "1"))
	if k < 0 {
		r.fail("there is no instance %s: the file has %d (%s)", quote(r.options.Instance), len(instances),
			list(r.Instances))
		return nil
	}
	if len(instances) == 1 {
		r.Instances = nil
	} else {
		r.Taken.Instance = r.Instances[k]
	}
	if len(instances) > 1 && r.options.Instance == "" {
		r.guess("instance", "NAME_OR_NUMBER", "the file has %d instances, and the first is read: %s",
			len(instances), list(r.Instances))
	}
	r.takeInstance(instances[k])
	return instances
}

// taillardName gives Taillard's instances the names by which all know them.
func (r *reader) taillardName(in instance) string {
	if !in.taillard {
		return ""
	}
	spec := engine.Spec{Jobs: make([]engine.Job, len(in.rows[0]))}
	for _, row := range in.rows {
		for j, at := range row {
			t, _ := strconv.Atoi(r.grid.At(at.Row, at.Column).Text) // any other text makes it none of his
			spec.Jobs[j].Times = append(spec.Jobs[j].Times, engine.Time(t))
		}
	}
	if built, err := engine.New(spec); err == nil && bench.Identify(built) > 0 {
		return bench.TaillardName(bench.Identify(built))
	}
	return ""
}

// takeInstance fills the draft.
func (r *reader) takeInstance(in instance) {
	jobsIn := cmp.Or(r.options.JobsIn, in.jobsIn)
	if jobsIn != in.jobsIn && (in.fields != nil || in.counts != nil) && !in.open {
		r.fail("this layout has its jobs in %s, so they cannot be in %s", in.jobsIn, jobsIn)
		return
	}
	times := in.rows
	if jobsIn == JobsInColumns {
		times = transpose(times)
	}
	r.Taken.JobsIn, r.Taken.Unit, r.roleAt = jobsIn, r.options.Unit, in.roleAt
	if !r.checkSize(len(times), len(times[0])) {
		return
	}
	if in.open && r.options.JobsIn == "" {
		r.guess("jobs-in", string(jobsIn.other()), "read as %s with jobs in %s; the file also fits %s",
			display.Size(len(times), len(times[0]), ""), jobsIn, display.Size(len(times[0]), len(times), ""))
	}
	r.Draft = draft.Draft{Name: in.name, Unit: r.options.Unit}
	r.Draft.Machines, r.Draft.Jobs = r.lineOf(in, len(times[0])), make([]draft.Job, len(times))
	for j, row := range times {
		job := &r.Draft.Jobs[j]
		for _, at := range row {
			job.Times = append(job.Times, r.benchmarkNumber(at, Time))
		}
		for role, refs := range in.fields {
			if text := r.benchmarkNumber(refs[j], role); text != "-1" {
				*job.Text(draftFields[role]) = text
			}
		}
	}
	r.nameAll()
	r.check(func(f draft.Fault) string {
		if f.Field == draft.JobTime {
			return times[f.Row][f.Machine].String()
		}
		return ""
	})
}

func (r *reader) benchmarkNumber(at cells.Ref, role Role) string {
	if at.Column == noColumn {
		return ""
	}
	c, mark := r.grid.At(at.Row, at.Column), byte('.')
	commaLast := strings.LastIndex(c.Text, ",") > strings.LastIndex(c.Text, ".")
	if !c.Stored && (r.options.Decimal == Comma || r.options.Decimal == "" && commaLast) {
		mark = ','
	}
	if number, ok := value.Number(c.Text, mark); ok {
		return number
	}
	if c.Kind == cells.Empty || c.Kind == cells.Dash {
		r.notice(blankIsZero, at)
	} else {
		r.failAt(at, "%s", whyNot(c, role))
	}
	return "0"
}

func transpose(rows [][]cells.Ref) [][]cells.Ref {
	columns := make([][]cells.Ref, len(rows[0]))
	for _, row := range rows {
		for k, at := range row {
			columns[k] = append(columns[k], at)
		}
	}
	return columns
}

func (in instance) roleAt(at cells.Ref) Role {
	for _, line := range in.head {
		if line.row == at.Row && at.Column < line.column+len(line.cells) {
			return Header
		}
	}
	if slices.Contains(in.counts, at) {
		return Header
	}
	byLastRow := func(row []cells.Ref, target int) int { return row[len(row)-1].Row - target }
	k, _ := slices.BinarySearchFunc(in.rows, at.Row, byLastRow)
	for ; k < len(in.rows) && in.rows[k][0].Row <= at.Row; k++ {
		if slices.Contains(in.rows[k], at) {
			return Time
		}
	}
	for role, refs := range in.fields {
		if slices.Contains(refs, at) {
			return role
		}
	}
	return ""
}
