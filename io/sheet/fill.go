package sheet

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"flowshop/internal/text/display"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
)

var draftFields = map[Role]draft.Field{
	Name: draft.JobName, Quantity: draft.Quantity, Release: draft.Release, Due: draft.Due,
	Weight: draft.Weight, Family: draft.Family, Note: draft.Note, Article: draft.JobArticle,
}

// source is where the times of one of the draft's machines stand.
type source struct {
	column *column
	lines  []int // for each job; noLine if it has none
}

const noLine = -1

// readFields fills what a line says of its job, but for the times.
func (s *speller) readFields(line int, job *draft.Job) {
	for _, c := range s.t.columns {
		if field, ok := draftFields[c.role]; ok {
			*job.Text(field) = s.spell(line, c)
		} else if c.role == Text {
			job.Texts = append(job.Texts, s.spell(line, c))
		}
	}
}

// readJobs gives the draft a job for each line, as yet with no times.
func (s *speller) readJobs() {
	s.Draft.Jobs, s.jobLines = make([]draft.Job, len(s.t.body)), s.t.body
	for j, line := range s.t.body {
		s.readFields(line, &s.Draft.Jobs[j])
	}
}

// textHeaders returns the headers of the columns that are kept as text, all different.
func (t *table) textHeaders() (headers []string) {
	for _, c := range t.with(Text) {
		header := cmp.Or(c.written, t.key(c))
		headers = append(headers, display.Unused(header, func(h string) bool { return findName(headers, h) >= 0 }))
	}
	return headers
}

// finishTable completes a draft whose jobs have their times, from either form of table.
func (s *speller) finishTable(stages StageRule) {
	s.Draft.Columns = s.t.textHeaders()
	s.nameAll()
	s.joinMachines()
	s.settleStages(stages)
	orders := s.findOrders()
	if orders == nil {
		s.joinDetails()
	}
	for i := range s.sources {
		s.readHelpers(i)
		s.settlePer(i)
	}
	s.notePer()
	s.joinSetups()
	s.fillBlanks()
	locate := s.locate
	switch {
	case s.catalogue:
		s.makeArticles()
		s.Draft.Columns = nil
	case orders != nil:
		locate = s.joinOrders(orders)
		s.joinDetails()
	default:
		s.notePieces()
		s.assumeOnePiece()
	}
	s.mergeFamilies()
	s.joinChangeovers()
	if !s.catalogue {
		s.check(locate)
	}
}

const blankIsZero = `blank or "-" is read as zero in %s`

// fillBlanks makes a blank time zero. It needs no notice where the line has
// alternatives or the order an article, since a blank is usual there.
func (s *speller) fillBlanks() {
	alternatives, articles := hasAlternatives(s.Draft.Machines), s.standingArticles()
	var blank, missing []string
	for j := range s.Draft.Jobs {
		job := &s.Draft.Jobs[j]
		_, hasArticle := articles[keyOf(job.Article)]
		if hasArticle || alternatives && slices.ContainsFunc(job.Times, func(t string) bool { return t != "" }) {
			continue
		}
		for i, from := range s.sources {
			switch {
			case job.Times[i] != "":
				continue
			case from.lines[j] == noLine:
				missing = append(missing, fmt.Sprintf("%s on %s", job.Name, s.Draft.Machines[i].Name))
			case !alternatives:
				blank = append(blank, s.t.ref(from.lines[j], from.column).String())
			}
			job.Times[i] = "0"
		}
	}
	s.noteAll(blankIsZero, blank)
	s.noteAll("no row gives a time, so it is zero, for %s", missing)
}

func (s *speller) notePieces() {
	c := s.t.first(Quantity)
	if c == nil || c.filled == 0 {
		return
	}
	unsaid := slices.ContainsFunc(s.Draft.Machines, func(m draft.Machine) bool { return m.Per == "" })
	if unsaid && (s.options.Standing == nil || len(s.options.Standing.Machines) == 0) {
		s.guess("role", answers(s.t.key(c), Text), "the times are per piece, and are multiplied by %s", s.t.describe(c))
	}
	if words.CountsThousands(c.written) {
		s.notice("%s is read as single pieces, though its header may mean thousands: write the numbers out", quote(c.written))
	}
	named := map[string][]string{}
	for _, job := range s.Draft.Jobs {
		named[job.Quantity] = append(named[job.Quantity], quote(job.Name))
	}
	s.noteAll("a blank quantity counts as one piece, for %s", named[""])
	s.noteAll("a quantity of 0 leaves no work for %s", named["0"])
}

// assumeOnePiece gives a quantity to the jobs that have none, where a rate or a time for so many pieces needs it.
func (s *speller) assumeOnePiece() {
	d := &s.Draft
	if every(d.Machines, func(m draft.Machine) bool { return m.Per == "" || m.Per == "order" }) {
		return
	}
	if !d.Uses(draft.Quantity) {
		s.notice("the times depend on the quantity, but the table has none: each job is read as one piece")
	}
	for j := range d.Jobs {
		d.Jobs[j].Quantity = cmp.Or(d.Jobs[j].Quantity, "1")
	}
}

// locator names the cell of a fault in the draft, if it knows that.
type locator func(draft.Fault) string

// timeFields are those that stand in a column of times or in one of its helpers.
var timeFields = map[draft.Field]Role{
	draft.JobTime: Time, draft.ArticleTime: Time, draft.JobSetup: Setup, draft.ArticleSetup: Setup, draft.JobWait: Wait,
}

func (s *speller) locate(f draft.Fault) string {
	if role := timeFields[f.Field]; role != "" && f.Machine < len(s.sources) {
		from := s.sources[f.Machine]
		if from.lines[f.Row] == noLine {
			return ""
		}
		return s.t.ref(from.lines[f.Row], cmp.Or(from.column.helpers[role], from.column)).String()
	}
	for role, field := range draftFields {
		if c := s.t.first(role); field == f.Field && c != nil {
			return s.t.ref(s.jobLines[f.Row], c).String()
		}
	}
	return ""
}

// check has the draft find the remaining faults.
func (r *reader) check(locate locator) {
	r.Draft.Name = cmp.Or(r.Draft.Name, r.options.Name)
	d := r.Draft
	if line := r.options.Standing; line != nil && d.Articles == nil && d.Uses(draft.JobArticle) {
		// The orders that count on the line's articles have no times here, which is no fault.
		d.Jobs = slices.Clone(d.Jobs)
		for j := range d.Jobs {
			d.Jobs[j].Times = append([]string{cmp.Or(d.Jobs[j].Times[0], "0")}, d.Jobs[j].Times[1:]...)
		}
	}
	_, err := d.Build()
	faults, _ := errors.AsType[draft.Faults](err)
	for _, f := range faults {
		switch cell := locate(f); {
		case errors.Is(f, draft.ErrNoStart):
		case cell != "":
			r.faults = append(r.faults, Notice{Cell: cell, Text: f.Cause.Error()})
		default:
			r.fail("%v", f)
		}
	}
}
