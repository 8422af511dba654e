package sheet

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/words"
)

// rank says how well a sheet holds what is sought.
type rank int

const (
	noTable     rank = iota
	otherTable       // machines, set-ups or orders
	someNumbers      // one column of times, or one job
	matrix
	clearTable // it names jobs or machines as such
)

// ranking judges a sheet by its name and cells.
type ranking func(name string, g *cells.Grid) rank

// otherSheet is a sheet beside the one that is read.
type otherSheet struct {
	name  string
	grid  *cells.Grid
	texts map[string]bool // filled on first use
}

// mentions reports whether a cell of the sheet holds a name.
func (s *otherSheet) mentions(name string) bool {
	const enough = 50_000
	if s.texts == nil {
		s.texts = map[string]bool{}
		for _, row := range s.grid.Rows {
			for _, c := range row {
				if c.Kind == cells.Text && len(s.texts) < enough {
					s.texts[c.Text] = true
				}
			}
		}
		for text := range s.texts {
			s.texts[words.Plain(text)] = true
		}
	}
	return name != "" && s.texts[words.Plain(name)]
}

func (r *reader) loadWorkbook(ctx context.Context, book *cells.Workbook, judge ranking) error {
	for _, s := range book.Sheets {
		r.Sheets = append(r.Sheets, s.Name)
	}
	r.options = r.given.on("", r.Sheets)
	k := choose(r.Sheets, r.options.Sheet)
	switch {
	case k >= 0:
		return r.loadChosen(ctx, book, k)
	case r.options.Sheet != "" && !r.options.Lenient:
		return fmt.Errorf("there is no sheet %s: the workbook has %s", quote(r.options.Sheet), list(r.Sheets))
	}
	return r.chooseSheet(ctx, book, judge)
}

// loadChosen reads sheet k, and those that the options join to it.
func (r *reader) loadChosen(ctx context.Context, book *cells.Workbook, k int) (err error) {
	r.Taken.Sheet = r.Sheets[k]
	r.grid, err = book.Grid(ctx, book.Sheets[k])
	if err != nil || len(r.options.Join) == 0 {
		return err
	}
	for other, s := range book.Sheets {
		if other == k || !r.mayJoin(s) {
			continue
		}
		if grid, err := book.Grid(ctx, s); err == nil {
			r.others = append(r.others, &otherSheet{name: s.Name, grid: grid})
		}
	}
	return nil
}

func (r *reader) mayJoin(s cells.Sheet) bool {
	join := r.options.Join
	return findName(join, s.Name) >= 0 || !s.Hidden && (len(join) == 0 || slices.Contains(join, JoinAll))
}

// chooseSheet takes the first of the best sheets. Whether it has faults plays
// no part: a typing error must not bring in another sheet.
func (r *reader) chooseSheet(ctx context.Context, book *cells.Workbook, judge ranking) error {
	best := noTable - 1
	for _, s := range book.Sheets {
		joinable := r.mayJoin(s)
		if !s.Small && !joinable && (best == clearTable || s.Hidden && best > noTable) {
			r.unread = append(r.unread, s.Name)
			continue
		}
		grid, err := book.Grid(ctx, s)
		if err != nil && best < clearTable {
			r.Taken.Sheet = s.Name
			return fmt.Errorf("sheet %s: %w", quote(s.Name), err)
		}
		if err != nil {
			r.unread = append(r.unread, s.Name)
			continue
		}
		if joinable {
			r.others = append(r.others, &otherSheet{name: s.Name, grid: grid})
		}
		if len(book.Sheets) == 1 {
			r.Taken.Sheet, r.grid = s.Name, grid
			break
		}
		rank := judge(s.Name, grid)
		if s.Hidden {
			rank = min(rank, someNumbers)
		}
		if rank > noTable {
			r.unread = append(r.unread, s.Name)
		}
		if rank > best {
			best, r.Taken.Sheet, r.grid = rank, s.Name, grid
		}
	}
	r.strike(r.Taken.Sheet)
	return ctx.Err()
}

// strike takes a sheet that is read off the lists of the others.
func (r *reader) strike(name string) {
	r.unread = slices.DeleteFunc(r.unread, func(other string) bool { return other == name })
	r.others = slices.DeleteFunc(slices.Clone(r.others), func(s *otherSheet) bool { return s.name == name })
}

// noteUnread tells of the sheets with numbers that were neither read nor joined.
func (r *reader) noteUnread() {
	if len(r.unread) > 0 {
		text := fmt.Sprintf("sheet %s is read; the workbook also has %s", quote(r.Taken.Sheet), list(r.unread))
		r.Notices = slices.Insert(r.Notices, 0, Notice{Text: text, Option: "sheet", Value: r.unread[0]})
	}
	for _, name := range r.options.Join {
		joined := slices.ContainsFunc(r.Joined, func(j Join) bool { return words.Fold(j.Sheet) == words.Fold(name) })
		if !joined && name != JoinAll && name != JoinNone && len(r.faults) == 0 {
			r.misfit("there is no sheet %s that shares its jobs, articles or machines with the times", quote(name))
		}
	}
}

// rankTimes reads the beginning of a sheet on trial, to see whether it holds times.
func rankTimes(name string, whole *cells.Grid) rank {
	const enough = 200
	g := *whole
	first := max(slices.IndexFunc(g.Rows, func(row []cells.Cell) bool { return slices.ContainsFunc(row, isValue) }), 0)
	g.Rows = g.Rows[:min(len(g.Rows), first+enough)]
	b, ok := findTable(&g)
	if !ok {
		return noTable
	}
	asWritten := newTable(&g, b, JobsInRows)
	changeovers := asWritten.isChangeovers() || asWritten.isSquare()
	if changeovers || findMachines(&g).isMachineList() || speaksOfSetups(name, asWritten) {
		return otherTable
	}
	trial := reader{Reading: &Reading{grid: &g}}
	t, long := trial.layOut()
	trial.sortLines(t, long)
	if len(t.body) == 0 {
		return otherTable
	}
	trial.assignRoles(t, long)
	times, series := t.with(Time), t.series()
	named := slices.ContainsFunc(times, func(c *column) bool { return c.measure.IsTime() || looksLikeMachine(c, series) })
	mayBeOrders := t.first(Quantity) != nil && !named
	switch {
	case long && len(trial.faults) == 0 && len(t.body) > 1:
		return clearTable
	case long || len(times) == 0:
		return otherTable
	case len(times) == 1 || len(t.body) == 1:
		return someNumbers
	case asWritten.orientationClue() == 0 || mayBeOrders:
		return matrix
	}
	return clearTable
}

// speaksOfSetups reports whether the name of a sheet, or the title or corner of its table, says that it holds set-ups.
func speaksOfSetups(name string, t *table) bool {
	texts := []string{name, t.columns[0].header}
	for row := range min(t.area.From.Row, 5) {
		texts = append(texts, t.grid.At(row, t.area.From.Column).Text)
	}
	return slices.ContainsFunc(texts, func(text string) bool {
		return words.Of(text) == words.Setup && len(strings.Fields(text)) < 6
	})
}
