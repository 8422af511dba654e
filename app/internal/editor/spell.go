package editor

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"flowshop/app/internal/host"
	"flowshop/io/draft"
	"flowshop/io/sheet"
)

// dateOrder says how the planner writes 03/04/2027.
type dateOrder int

const (
	unknownOrder dateOrder = iota
	dayFirst
	monthFirst
)

var yearless = regexp.MustCompile(`^(.*?)( \d\d?:\d\d.*)?$`)

// readings returns a date as a draft holds it, taking the day first and taking
// the month first. Each is empty if it makes no date, or if text needs no change.
func readings(text string, near time.Time) (byDay, byMonth string) {
	if isTime(strings.TrimPrefix(text, "-")) || isDate(text) {
		return "", ""
	}
	byDay, _ = sheet.SpellDate(text, false)
	byMonth, _ = sheet.SpellDate(text, true)
	if byDay+byMonth != "" {
		return byDay, byMonth
	}
	// Excel shows a date as 8-Jan. It is the one nearest to the plan.
	const halfYear = 183 * 24 * time.Hour
	parts := yearless.FindStringSubmatch(text)
	for year := near.Year() - 1; parts != nil && year <= near.Year()+1; year++ {
		spelt, _ := sheet.SpellDate(fmt.Sprint(parts[1], " ", year, parts[2]), false)
		if date, _, err := draft.ParseDate(spelt); err == nil && date.Sub(near).Abs() <= halfYear {
			return spelt, spelt
		}
	}
	return "", ""
}

// spell rewrites a date as a draft holds it. Any other text stays as it is, and
// so does a date that could be either of two.
func (o dateOrder) spell(text string, near time.Time) string {
	switch byDay, byMonth := readings(text, near); {
	case byDay != "" && (byMonth == "" || byMonth == byDay || o == dayFirst):
		return byDay
	case byMonth != "" && (byDay == "" || o == monthFirst):
		return byMonth
	default:
		return text
	}
}

func startOf(d draft.Draft) time.Time {
	if start, _, err := draft.ParseDate(d.Start); err == nil {
		return start
	}
	return time.Now()
}

// spellDates rewrites the jobs' dates. One such as 25/03/2027 tells the order of the others.
func (o *dateOrder) spellDates(d *draft.Draft) {
	near, told := startOf(*d), map[dateOrder]bool{}
	var texts []*string
	for j := range d.Jobs {
		for _, text := range []*string{&d.Jobs[j].Release, &d.Jobs[j].Due} {
			if byDay, byMonth := readings(*text, near); byDay+byMonth != "" {
				texts = append(texts, text)
				told[dayFirst], told[monthFirst] = told[dayFirst] || byMonth == "", told[monthFirst] || byDay == ""
			}
		}
	}
	switch {
	case told[dayFirst] && told[monthFirst]:
		*o = unknownOrder
	case told[dayFirst]:
		*o = dayFirst
	case told[monthFirst]:
		*o = monthFirst
	}
	for _, text := range texts {
		*text = o.spell(*text, near)
	}
}

// dateQuestion returns the two meanings of the date that a fault is about, if it has two.
func (j *Jobs) dateQuestion(f draft.Fault) (text string, meanings []string) {
	if f.Field != draft.Release && f.Field != draft.Due {
		return "", nil
	}
	text = *j.table.draft.Jobs[f.Row].Text(f.Field)
	byDay, byMonth := readings(text, startOf(j.table.draft))
	for _, spelt := range slices.Compact([]string{byDay, byMonth}) {
		if date, _, err := draft.ParseDate(spelt); err == nil {
			meanings = append(meanings, date.Format("2 January 2006"))
		}
	}
	return text, meanings
}

func (j *Jobs) askDateOrder(text string, meanings []string) {
	answer := func(label string, order dateOrder) host.Answer {
		return host.Answer{Label: label, Then: func() {
			j.dates = order
			j.edit("Read dates", j.dates.spellDates)
			j.grid.Focus()
		}}
	}
	j.host.Ask("Which day is "+text+"?", "The other dates will be read in the same way.",
		host.Answer{Label: "Cancel"}, answer(meanings[1], monthFirst), answer(meanings[0], dayFirst))
}

// spellFamilies gives a newly typed family the capitals of one that other jobs
// still have, as "red" and "Red" would have a changeover between them.
func spellFamilies(before draft.Draft, d *draft.Draft) {
	was, known := families(before), map[string]string{}
	kept := func(j int) bool { return j < len(was) && was[j] == strings.TrimSpace(d.Jobs[j].Family) }
	for j, job := range d.Jobs {
		if kept(j) {
			known[strings.ToLower(job.Family)] = job.Family
		}
	}
	for j, job := range d.Jobs {
		if spelt, ok := known[strings.ToLower(job.Family)]; ok && !kept(j) && !slices.Contains(was, job.Family) {
			d.Jobs[j].Family = spelt
		}
	}
}
