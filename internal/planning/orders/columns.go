package orders

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
)

// merger rewrites the rows of fresh for the columns of line.
type merger struct {
	line, fresh draft.Draft // line is a copy, with the text columns of both
	sources     []int       // for each column of times of line, that of fresh or -1
	texts       []int       // likewise for the text columns
	has         map[draft.Field]bool
	hasTimes    bool
	hasSetups   bool
	hasWaits    bool
}

func newMerger(line, fresh draft.Draft) (*merger, error) {
	m := &merger{line: line.Clone(), fresh: fresh, has: map[draft.Field]bool{}}
	m.line.Unit = cmp.Or(line.Unit, fresh.Unit)
	if len(line.Machines) == 0 {
		m.line.Machines = slices.Clone(fresh.Machines)
	}
	m.sources = matchColumns(m.line.Machines, fresh.Machines)
	for _, f := range jobFields() {
		m.has[f] = fresh.Uses(f)
	}
	for _, job := range fresh.Jobs {
		m.hasTimes = m.hasTimes || strings.Join(job.Times, "") != ""
		m.hasSetups, m.hasWaits = m.hasSetups || job.Setups != nil, m.hasWaits || job.Waits != nil
	}
	matches := slices.ContainsFunc(m.sources, func(k int) bool { return k >= 0 })
	byArticle := m.has[draft.JobArticle] && len(line.Articles) > 0
	if len(fresh.Machines) > 0 && !matches && !byArticle {
		return nil, fmt.Errorf("none of its columns (%s) is a machine of the line (%s)",
			display.List(headers(fresh.Machines), 4), display.List(headers(line.Machines), 4))
	}
	m.hasTimes = m.hasTimes && matches
	m.mergeTextColumns()
	m.mergeArticles()
	for row := range m.line.Jobs {
		job := &m.line.Jobs[row]
		job.Name = cmp.Or(strings.TrimSpace(job.Name), fmt.Sprint("J", row+1))
	}
	return m, nil
}

func jobFields() []draft.Field { return append(draft.Optional(), draft.JobArticle) }

func headers(columns []draft.Machine) []string {
	names := make([]string, len(columns))
	for k, m := range columns {
		names[k] = cmp.Or(strings.TrimSpace(m.Name), fmt.Sprint("M", k+1))
	}
	return names
}

// matchColumns returns for each column of line the one of fresh that has its
// times, or -1. A column named as a stage serves the machines that have none of their own.
func matchColumns(line, fresh []draft.Machine) []int {
	byHeader := map[string]int{}
	for k, name := range slices.Backward(headers(fresh)) {
		byHeader[words.Fold(name)] = k
		byHeader[words.Fold(fresh[k].Stage+"/"+name)] = k
	}
	sources := slices.Repeat([]int{-1}, len(line))
	for i, name := range headers(line) {
		for _, header := range []string{line[i].Stage + "/" + name, name, line[i].Stage} {
			if k, ok := byHeader[words.Fold(header)]; ok {
				sources[i] = k
				break
			}
		}
	}
	return sources
}

func (m *merger) mergeTextColumns() {
	m.texts = slices.Repeat([]int{-1}, len(m.line.Columns))
	for k, header := range m.fresh.Columns {
		i := slices.IndexFunc(m.line.Columns, func(own string) bool { return words.Fold(own) == words.Fold(header) })
		if i >= 0 && m.texts[i] < 0 {
			m.texts[i] = k
		} else {
			m.line.Columns, m.texts = append(m.line.Columns, header), append(m.texts, k)
		}
	}
	for row := range m.line.Jobs {
		if job := &m.line.Jobs[row]; job.Texts != nil {
			job.Texts = append(job.Texts, make([]string, max(0, len(m.texts)-len(job.Texts)))...)
		}
	}
}

// mergeArticles adds those that came with the orders, in place of any of the same name.
func (m *merger) mergeArticles() {
	rows := map[string]int{}
	for k, article := range slices.Backward(m.line.Articles) {
		rows[words.Fold(article.Name)] = k
	}
	for _, article := range m.fresh.Articles {
		var before draft.Article
		k, known := rows[words.Fold(article.Name)]
		if known {
			before = m.line.Articles[k]
		}
		article.Times = m.times(article.Times, before.Times)
		article.Setups = m.durations(article.Setups, before.Setups, article.Setups != nil)
		article.Family = cmp.Or(article.Family, before.Family)
		if known {
			m.line.Articles[k] = article
		} else {
			m.line.Articles = append(m.line.Articles, article)
		}
	}
}

// job returns a fresh row in the line's columns. before is the job as it was, or nil.
func (m *merger) job(job draft.Job, before *draft.Job) draft.Job {
	before = cmp.Or(before, &draft.Job{Name: job.Name})
	job.Name = before.Name
	for _, f := range jobFields() {
		// Times that come without a quantity are those of the whole order.
		if !m.has[f] && (f != draft.Quantity || !m.hasTimes) {
			*job.Text(f) = *before.Text(f)
		}
	}
	if !m.hasTimes && job.Article != before.Article {
		before = &draft.Job{Texts: before.Texts} // its own times were those of another product
	}
	if !m.hasTimes {
		job.Times = nil
	}
	job.Times = m.times(job.Times, before.Times)
	job.Setups = m.durations(job.Setups, before.Setups, m.hasSetups)
	job.Waits = m.durations(job.Waits, before.Waits, m.hasWaits)
	job.Texts = orNil(rearrange(job.Texts, before.Texts, m.texts))
	return job
}

// rearrange takes each cell from its source in fresh, and from before if it has none.
func rearrange(fresh, before []string, sources []int) []string {
	cells := make([]string, len(sources))
	copy(cells, before)
	for i, k := range sources {
		if k >= 0 {
			cells[i] = at(fresh, k)
		}
	}
	return cells
}

func at(cells []string, k int) string {
	if k < len(cells) {
		return cells[k]
	}
	return ""
}

func orNil(cells []string) []string {
	if strings.Join(cells, "") == "" {
		return nil
	}
	return cells
}

func (m *merger) times(fresh, before []string) []string {
	cells := make([]string, len(m.sources))
	copy(cells, before)
	for i, k := range m.sources {
		if k < 0 || fresh == nil {
			continue
		}
		text := at(fresh, k)
		if !strings.HasPrefix(strings.ToLower(m.line.Machines[i].Per), "rate") {
			text = m.inLineUnit(text)
		}
		if !m.keepsOwnTime(i, text, before) {
			cells[i] = text
		}
	}
	return cells
}

// keepsOwnTime reports whether column i, which only borrows the times of a
// neighbour, stays as it was because that neighbour's time is unchanged.
func (m *merger) keepsOwnTime(i int, text string, before []string) bool {
	if before == nil || !m.borrows(i) {
		return false
	}
	for owner, k := range m.sources {
		if k == m.sources[i] && !m.borrows(owner) {
			return value.Same(at(before, owner), text, m.line.Unit)
		}
	}
	return false
}

// borrows reports whether column i takes its times from a column named as its stage.
func (m *merger) borrows(i int) bool {
	own, k := m.line.Machines[i], m.sources[i]
	if k < 0 || own.Stage == "" {
		return false
	}
	header := words.Fold(m.fresh.Machines[k].Name)
	return header == words.Fold(own.Stage) && header != words.Fold(own.Name)
}

// durations rearranges set-ups or waits, if the fresh table has any.
func (m *merger) durations(fresh, before []string, given bool) []string {
	if !given {
		return before
	}
	converted := make([]string, len(fresh))
	for k, text := range fresh {
		converted[k] = m.inLineUnit(text)
	}
	return orNil(rearrange(converted, before, m.sources))
}

func (m *merger) inLineUnit(text string) string {
	from, to := m.fresh.Unit, m.line.Unit
	if from == to || from == engine.NoUnit || value.IsBlank(text) {
		return text
	}
	t, err := draft.ParseTime(text, from)
	if err != nil {
		return text
	}
	return value.FormatTime(t*float64(from.Seconds())/float64(to.Seconds()), to)
}

// notices tells of the columns that found no partner, or another kind of partner.
func (m *merger) notices(anyNew bool) (all []string) {
	var lacking, borrowing, strangers []string
	for i, name := range headers(m.line.Machines) {
		switch k := m.sources[i]; {
		case k < 0:
			lacking = append(lacking, name)
		case m.borrows(i):
			borrowing = append(borrowing, name)
		case m.fresh.Machines[k].Per != "" && !samePer(m.fresh.Machines[k].Per, m.line.Machines[i].Per):
			all = append(all, fmt.Sprintf("The numbers of %s are headed %q, but are taken as the line has them: %q.",
				name, m.fresh.Machines[k].Per, cmp.Or(m.line.Machines[i].Per, "piece")))
		}
	}
	for k, name := range headers(m.fresh.Machines) {
		if !slices.Contains(m.sources, k) {
			strangers = append(strangers, name)
		}
	}
	tell := func(names []string, applies bool, format string) {
		if applies && len(names) > 0 {
			all = append(all, fmt.Sprintf(format, display.List(names, 6)))
		}
	}
	tell(strangers, true, "The line has no machine for these columns, which were left out: %s.")
	tell(borrowing, m.hasTimes, "New and changed orders take the times of the stage's column on %s.")
	needsTimes := anyNew && (len(m.line.Articles) == 0 || !m.has[draft.JobArticle])
	tell(lacking, needsTimes, "There is no column for %s, so the new orders have no time there.")
	return all
}

func samePer(a, b string) bool {
	return words.Fold(cmp.Or(a, "piece")) == words.Fold(cmp.Or(b, "piece"))
}

// WithArticles returns d with the articles of another draft in place of its own.
// If d has no machines, it takes their columns for its line.
func WithArticles(d, articles draft.Draft) (draft.Draft, []string, error) {
	d.Articles = nil
	m, err := newMerger(d, draft.Draft{Unit: articles.Unit, Machines: articles.Machines, Articles: articles.Articles})
	if err != nil {
		return d, nil, err
	}
	for row := range m.line.Jobs {
		if job := &m.line.Jobs[row]; len(job.Times) == 0 {
			job.Times = make([]string, len(m.line.Machines))
		}
	}
	return m.line, m.notices(false), nil
}
