package sheet

import (
	"cmp"
	"context"
	"slices"

	"flowshop/engine"
	"flowshop/internal/storage/cells"
	"flowshop/internal/text/display"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
)

// ReadArticles reads a table of times whose rows are articles. The draft has
// its machines and articles, and no jobs.
func ReadArticles(ctx context.Context, data []byte, o Options) (*Reading, error) {
	r := newReader(o)
	r.catalogue = true
	if err := r.load(ctx, data, rankTimes); err != nil {
		return r.Reading, err
	}
	r.readTable()
	r.noteUnread()
	return r.Reading, r.err(ctx)
}

// makeArticles turns the jobs of the draft into its articles, and returns them as they were.
func (r *reader) makeArticles() (rows []draft.Job) {
	d := &r.Draft
	rows, d.Jobs = d.Jobs, nil
	for _, job := range rows {
		article := draft.Article{Name: job.Name, Times: job.Times, Setups: job.Setups, Family: job.Family}
		d.Articles = append(d.Articles, article)
	}
	if slices.ContainsFunc(rows, func(job draft.Job) bool { return job.Waits != nil }) {
		r.notice("the waits that differ from article to article are not used: a machine has one wait for all of them")
	}
	return rows
}

func articleName(a draft.Article) string { return a.Name }

func (r *reader) standingArticles() map[string]int {
	if r.options.Standing == nil {
		return nil
	}
	return index(r.options.Standing.Articles, articleName)
}

// readOrdersAlone reads a table that has no times, for a line that has them by article.
func (r *reader) readOrdersAlone() bool {
	articles := r.standingArticles()
	if len(articles) == 0 || r.catalogue {
		return false
	}
	line, t := r.options.Standing, listTable(r.grid)
	if area, _, ok := parseRange(r.options.Range); ok {
		t = listIn(r.grid, area)
	}
	if t == nil || t.holdsTimes(line.Machines) {
		return false
	}
	r.applyRoles(t, false)
	key := cmp.Or(t.first(Article), t.keyColumn(articles))
	if k := slices.IndexFunc(t.columns, func(c *column) bool { return words.IsArticle(c.header) }); key == nil && k >= 0 {
		key = t.columns[k]
	}
	if key == nil {
		return false
	}
	r.options.Unit = cmp.Or(r.options.Unit, line.Unit)
	r.Taken.Range, r.Taken.JobsIn = t.area.String(), JobsInRows
	s := r.readOrders(t, key, line.Articles)
	r.Draft.Name = r.options.Name
	s.mergeFamilies()
	return true
}

// readOrders makes a job of each row of a table, for the article that its key names.
func (r *reader) readOrders(t *table, key *column, articles []draft.Article) *speller {
	defer r.record(t)
	if !key.isSettled() {
		key.set(Article, "it names the articles that have times")
	}
	r.assignOrderRoles(t)
	s, known := r.newSpeller(t), index(articles, articleName)
	if len(t.body) > engine.MaxJobs {
		r.fail("%d orders are too many: %s", len(t.body), cells.Limit)
		return s
	}
	s.readJobs()
	r.Draft.Columns = t.textHeaders()
	var unknown, idle []string
	lacking, listed := 0, map[string]bool{}
	for j := range r.Draft.Jobs {
		job := &r.Draft.Jobs[j]
		k, ok := known[keyOf(job.Article)]
		switch {
		case ok:
			job.Article = articles[k].Name
			if !listed[job.Article] && every(articles[k].Times, func(time string) bool { return nonZero(time) == "" }) {
				idle = append(idle, quote(job.Article))
			}
		case !listed[job.Article]:
			unknown = append(unknown, quote(job.Article))
			fallthrough
		default:
			lacking++
		}
		listed[job.Article], job.Name = true, cmp.Or(job.Name, job.Article)
	}
	r.nameAll()
	if lacking > 0 {
		r.notice("the times have no row for %s, so %s cannot be planned: %s",
			display.Count(len(unknown), "article"), display.Count(lacking, "order"), list(unknown))
	}
	r.noteAll("these articles have a row but no times, so their orders take no time: %s", idle)
	s.notePieces()
	return s
}

// assignOrderRoles gives a role to each column of a table without times.
func (r *reader) assignOrderRoles(t *table) {
	r.applyRoles(t, false)
	r.applyRows(t, false)
	r.sortLines(t, true)
	t.assignFields()
	named := slices.DeleteFunc(slices.Clone(t.columns), func(c *column) bool {
		return c.role != "" || c.filled == 0 || !c.headsNames() || words.IsArticle(c.header)
	})
	if len(named) > 0 {
		t.mark(Name, t.bestName(named), "it names the orders")
	}
	t.mark(Name, t.ownIDs(), "it tells the orders apart")
	for _, c := range t.columns {
		switch {
		case c.role != "":
		case c.filled == 0:
			c.set(Ignored, "empty")
		case c.holdsDates():
			t.assignDates(c)
		case c.meaning == words.Priority && c.isNumeric() && t.first(Weight) == nil:
			t.assignPriority(c)
		case c.isNumeric() && (c.isField() || c.meaning == words.Unknown && t.first(Quantity) == nil):
			t.keepAside(c, "%s is kept as text, and does not change the plan", cmp.Or(fieldRoles[c.meaning], Quantity))
		default:
			c.set(Text, "it holds no field of an order")
		}
	}
	if t.first(Article) != nil {
		t.guessQuantity()
	}
	r.reportRoles(t)
}

// ownIDs returns the first column, if it has another text in each row and no header that says what else it is.
func (t *table) ownIDs() *column {
	c := t.columns[0]
	if c.role != "" || c.meaning != words.Unknown || c.dates > 0 || c.filled < len(t.body) || t.repeats(c) {
		return nil
	}
	return c
}

// orderSheet is a sheet of orders for the articles that the main table has times for.
type orderSheet struct {
	*otherSheet
	t   *table
	key *column
}

// findOrders looks for a sheet with quantities of the draft's jobs, which are
// then articles. If it has just one row for each, it merely completes them.
func (r *reader) findOrders() *orderSheet {
	if r.catalogue || r.Draft.Uses(draft.Due) {
		return nil
	}
	jobs := index(r.Draft.Jobs, jobName)
	for _, other := range r.others {
		t, key := r.listAbout(jobs, other)
		if key == nil {
			continue
		}
		ownNames := slices.ContainsFunc(t.columns, func(c *column) bool {
			return c != key && c.headsOrders()
		})
		ownNames = ownNames || t.ownIDs() != nil && t.ownIDs() != key
		selects := t.repeats(key) || words.IsArticle(key.header) && len(t.body) != len(jobs)
		// With no quantity, the rows must look like orders in both ways.
		if t.hasHeaders(words.Quantity) && (ownNames || selects) || ownNames && selects && words.IsArticle(key.header) {
			return &orderSheet{other, t, key}
		}
	}
	return nil
}

// joinOrders puts the orders in the place of the jobs. It returns what finds the cell of a fault in them.
func (s *speller) joinOrders(orders *orderSheet) locator {
	d, headers := &s.Draft, s.Draft.Columns
	rows, sub := s.makeArticles(), s.on(orders.otherSheet)
	of := sub.readOrders(orders.t, orders.key, d.Articles)
	d.Jobs, d.Columns = sub.Draft.Jobs, sub.Draft.Columns
	s.inherit(rows, headers)
	s.adopt(orders.otherSheet, sub, "the orders are read from sheet %s, and get their times by the article in %s",
		orders.t.describe(orders.key))
	return func(f draft.Fault) string {
		if f.Field == draft.ArticleTime || f.Field == draft.ArticleSetup {
			return s.locate(f)
		}
		if cell := of.locate(f); cell != "" {
			return orders.name + "!" + cell
		}
		return ""
	}
}

// inherit gives each order the note and the texts of its article's row.
func (r *reader) inherit(rows []draft.Job, headers []string) {
	d, articles := &r.Draft, index(rows, jobName)
	var kept []int
	for k, header := range headers {
		if findName(d.Columns, header) < 0 {
			d.Columns, kept = append(d.Columns, header), append(kept, k)
		}
	}
	for j := range d.Jobs {
		job, row := &d.Jobs[j], draft.Job{Texts: make([]string, len(headers))}
		if k, ok := articles[keyOf(job.Article)]; ok {
			row = rows[k]
		}
		job.Times, job.Note = make([]string, len(d.Machines)), cmp.Or(job.Note, row.Note)
		for _, k := range kept {
			job.Texts = append(job.Texts, row.Texts[k])
		}
	}
}
