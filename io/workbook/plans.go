package workbook

import (
	"cmp"
	"encoding/json"
	"maps"
	"slices"
	"strconv"
	"strings"

	"flowshop/internal/storage/xlsx"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// planSheets returns the sheet of plans and, if some were kept with other data
// than the workbook's, the hidden sheet that holds it.
func (b *book) planSheets() ([]sheet, error) {
	if len(b.saved) == 0 {
		return nil, nil
	}
	var drafts []*draft.Draft
	for _, p := range b.saved {
		if p.Draft != nil && !slices.Contains(drafts, p.Draft) {
			drafts = append(drafts, p.Draft)
		}
	}
	sheets := []sheet{b.plansSheet(drafts)}
	if len(drafts) == 0 {
		return sheets, nil
	}
	kept, err := keptData(drafts)
	return append(sheets, kept), err
}

// plansSheet has a column for each plan: how it came about, then its order.
func (b *book) plansSheet(drafts []*draft.Draft) sheet {
	type plan = project.Plan
	row := func(label cell, value func(plan) cell) []cell {
		cells := []cell{label}
		for _, p := range b.saved {
			cells = append(cells, value(p).Aligned(xlsx.Left))
		}
		return cells
	}
	facts := [][]cell{
		row(xlsx.Text(planName).As(xlsx.Header), func(p plan) cell { return wrappedName(p.Name).As(xlsx.Header) }),
	}
	add := func(label string, value func(plan) cell) {
		facts = append(facts, row(xlsx.Text(label).As(xlsx.Strong), value))
	}
	add(planMethod, func(p plan) cell { return xlsx.Name(p.Method) })
	add(planHandOut, func(p plan) cell { return xlsx.Text(yesOrBlank(p.HandOut)) })
	add(planKept, func(p plan) cell { return xlsx.Text(yesOrBlank(p.Kept)) })
	add(planBound, func(p plan) cell { return xlsx.Decimal(p.Bound, 4) })
	add(planSeconds, func(p plan) cell { return xlsx.Decimal(p.Seconds, 3) })
	add(planGain, func(p plan) cell { return xlsx.Decimal(p.Gain, 1) })
	add(planCutShort, func(p plan) cell { return xlsx.Text(yesOrBlank(p.CutShort)) })
	add(planIgnored, func(p plan) cell { return xlsx.Text(strings.Join(p.Ignored, ", ")).Wrapped() })
	if len(drafts) > 0 {
		add(planData, func(p plan) cell {
			if p.Draft == nil {
				return xlsx.Blank()
			}
			return xlsx.Count(slices.Index(drafts, p.Draft) + 1)
		})
		add(planCheck, func(p plan) cell {
			if p.Draft == nil {
				return xlsx.Blank()
			}
			return xlsx.Name(p.Fingerprint).Clipped()
		})
	}
	for _, machine := range listedMachines(b.saved) {
		add(planList+machine, func(p plan) cell { return xlsx.Name(placesInOrder(p, machine)).Clipped() })
	}
	blankHeader := func(plan) cell { return xlsx.Blank().As(xlsx.Header) }
	facts = append(facts, row(xlsx.Text(planOrder).As(xlsx.Header), blankHeader))

	longest := len(slices.MaxFunc(b.saved, func(p, q plan) int { return len(p.Order) - len(q.Order) }).Order)
	rows := func(yield func([]cell) bool) {
		for _, cells := range facts {
			if !yield(cells) {
				return
			}
		}
		for k := range longest {
			if !yield(row(xlsx.Count(k+1).Aligned(xlsx.Left), func(p plan) cell { return xlsx.Name(at(p.Order, k)) })) {
				return
			}
		}
	}
	return listed("The order of the jobs in each plan.",
		xlsx.Sheet{Name: plansSheet, Rows: rows, Length: longest, Header: 1, Keys: 1, MinWidth: 12})
}

func listedMachines(plans []project.Plan) []string {
	machines := map[string]bool{}
	for _, p := range plans {
		for machine := range p.Lists {
			machines[machine] = true
		}
	}
	return slices.Sorted(maps.Keys(machines))
}

// noJobs stands for the list of a machine that has nothing to do.
const noJobs = "-"

// placesInOrder writes a machine's list as the numbers of its jobs in the plan's
// order. Those of 5,000 jobs fit one cell, which their names would not.
func placesInOrder(p project.Plan, machine string) string {
	list, ok := p.Lists[machine]
	if !ok {
		return ""
	}
	place := make(map[string]int, len(p.Order))
	for k, job := range p.Order {
		place[job] = k + 1
	}
	numbers := make([]string, len(list))
	for k, job := range list {
		numbers[k] = strconv.Itoa(place[job])
	}
	return cmp.Or(strings.Join(numbers, " "), noJobs)
}

// keptData has a row for each draft, as JSON cut to the size of a cell.
func keptData(drafts []*draft.Draft) (sheet, error) {
	const runesToACell = 16_000 // Each may count twice towards Excel's 32,767.
	var rows [][]cell
	for _, d := range drafts {
		text, err := json.Marshal(respelled(*d))
		if err != nil {
			return sheet{}, err
		}
		var row []cell
		for chunk := range slices.Chunk([]rune(string(text)), runesToACell) {
			row = append(row, xlsx.Name(string(chunk)).Clipped())
		}
		rows = append(rows, row)
	}
	return sheet{Sheet: xlsx.Sheet{Name: keptDataSheet, Hidden: true, Rows: slices.Values(rows)}}, nil
}

func (r *reader) readKeptData(g grid) {
	for row := range g.Rows {
		var text strings.Builder
		for column := range g.Rows[row] {
			text.WriteString(g.text(row, column))
		}
		d := new(draft.Draft)
		if json.Unmarshal([]byte(text.String()), d) != nil {
			d = nil
		}
		r.kept = append(r.kept, d)
	}
}

func (r *reader) readPlans(g grid) {
	rowOf := map[string]int{}
	for row := range g.Rows {
		rowOf[g.label(row, 0)] = row
	}
	find := func(label string) int { return cmp.Or(rowOf[label], len(g.Rows)) } // A missing row reads as blank.
	for column := 1; len(g.Rows) > 0 && column < len(g.Rows[0]); column++ {
		p := project.Plan{
			Name: g.text(0, column), Method: g.label(find(planMethod), column),
			Bound: g.number(find(planBound), column), Seconds: g.number(find(planSeconds), column),
			Gain: g.number(find(planGain), column), CutShort: g.isYes(find(planCutShort), column),
			HandOut: g.isYes(find(planHandOut), column), Kept: g.isYes(find(planKept), column),
		}
		if ignored := g.label(find(planIgnored), column); ignored != "" {
			p.Ignored = strings.Split(ignored, ", ")
		}
		for row := find(planOrder) + 1; row < len(g.Rows); row++ {
			p.Order = appendIfAny(p.Order, g.label(row, column))
		}
		if len(p.Order) == 0 {
			continue
		}
		p.Lists = g.lists(column, find(planOrder), p.Order)
		if kept := g.integer(find(planData), column); kept != 0 {
			p.Fingerprint = g.label(find(planCheck), column)
			if kept < 0 || kept > int64(len(r.kept)) || r.kept[kept-1] == nil {
				r.note("%s: the plan %s is left out, because the data that it was made for is missing or damaged.",
					g.place(find(planData), column), p.Name)
				continue
			}
			p.Draft = r.kept[kept-1]
		}
		r.doc.Plans = append(r.doc.Plans, p)
	}
}

// lists reads those of one plan from the rows above its order. They are nil if it has none.
func (g grid) lists(column, orderRow int, order []string) (lists map[string][]string) {
	for row := range orderRow {
		machine, isList := strings.CutPrefix(g.label(row, 0), planList)
		text := g.label(row, column)
		if !isList || text == "" {
			continue
		}
		if lists == nil {
			lists = map[string][]string{}
		}
		lists[machine] = []string{}
		for number := range strings.FieldsSeq(strings.TrimPrefix(text, noJobs)) {
			place, err := strconv.Atoi(number)
			if err != nil || place < 1 || place > len(order) {
				g.fail(row, column, "%q is not the number of a job in the order below", number)
				break
			}
			lists[machine] = append(lists[machine], order[place-1])
		}
	}
	return lists
}
