package reshape

import (
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
)

// InsertJobs adds as many of count empty jobs as the limit allows.
func InsertJobs(d *draft.Draft, at, count int) {
	count = min(count, engine.MaxJobs-len(d.Jobs))
	if count <= 0 {
		return
	}
	jobs, taken := make([]draft.Job, count), Set(JobNames(*d))
	for k := range jobs {
		jobs[k] = draft.Job{Name: FreeName(taken, "J", len(d.Jobs)+k+1), Times: make([]string, len(d.Machines))}
	}
	d.Jobs = slices.Insert(d.Jobs, at, jobs...)
}

// DuplicateJobs puts copies after the run. They have not started.
func DuplicateJobs(d *draft.Draft, r Run) {
	copies, taken := draft.Draft{Jobs: d.Jobs[r.From:r.To]}.Clone().Jobs, Set(JobNames(*d))
	for k := range copies {
		copies[k].Name = FreeName(taken, JobName(*d, r.From+k)+" ", 2)
	}
	d.Jobs = slices.Insert(d.Jobs, r.To, copies...)
}

// MoveJobs takes the run one place up (step -1) or down (step 1).
func MoveJobs(d *draft.Draft, r Run, step int) { shift(d.Jobs, r, step) }

// RemoveJobs also removes what names the jobs. The rules of their families stay,
// for the next orders.
func RemoveJobs(d *draft.Draft, r Run) {
	before := *d
	d.Jobs = slices.Concat(d.Jobs[:r.From], d.Jobs[r.To:])
	ForgetGone(before, d)
	gone, families := goneJobs(before, *d), Set(Families(before))
	own := func(name string) bool { return gone(name) && !families[strings.TrimSpace(name)] }
	d.Changeovers = slices.DeleteFunc(d.Changeovers, func(c draft.Changeover) bool { return own(c.From) || own(c.To) })
}

// ForgetGone drops the freezing and the progress of the jobs that d has lost since before.
func ForgetGone(before draft.Draft, d *draft.Draft) {
	if len(d.Frozen)+len(d.Progress) == 0 {
		return
	}
	gone := goneJobs(before, *d)
	d.Frozen = slices.DeleteFunc(d.Frozen, gone)
	d.Progress = slices.DeleteFunc(d.Progress, func(p draft.Progress) bool { return gone(p.Job) })
}

func goneJobs(before, after draft.Draft) func(name string) bool {
	was, is := Set(JobNames(before)), Set(JobNames(after))
	return func(name string) bool { return was[strings.TrimSpace(name)] && !is[strings.TrimSpace(name)] }
}

// AddText adds a column of text.
func AddText(d *draft.Draft) {
	d.Columns = append(d.Columns, FreeName(Set(d.Columns), "Text ", len(d.Columns)+1))
	for j := range d.Jobs {
		if job := &d.Jobs[j]; len(job.Texts) > 0 {
			job.Texts = append(job.Texts, "")
		}
	}
}

// RemoveText removes a column of text with all that it holds.
func RemoveText(d *draft.Draft, k int) {
	d.Columns = slices.Delete(d.Columns, k, k+1)
	for j := range d.Jobs {
		if job := &d.Jobs[j]; k < len(job.Texts) {
			job.Texts = slices.Delete(job.Texts, k, k+1)
		}
	}
}

// NewArticles returns once each article that an order names and the line lacks.
// One for which an order has times is in timed, with those of the first such order.
func NewArticles(d draft.Draft) (unknown, timed []draft.Article) {
	listed := map[string]bool{"": true}
	for _, a := range d.Articles {
		listed[words.Fold(a.Name)] = true
	}
	collect := func(withTimes bool) (articles []draft.Article) {
		for _, job := range d.Jobs {
			if key := words.Fold(job.Article); !listed[key] && anyText(job.Times) == withTimes {
				listed[key] = true
				articles = append(articles, draft.Article{
					Name: strings.TrimSpace(job.Article), Times: slices.Clone(job.Times), Setups: slices.Clone(job.Setups),
				})
			}
		}
		return articles
	}
	timed = collect(true)
	return collect(false), timed
}
