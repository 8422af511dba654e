package workbook

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"flowshop/engine"
	"flowshop/internal/storage/xlsx"
	"flowshop/io/draft"
)

// typed turns a draft's text into a number, duration or date, where Excel can
// hold that exactly.
func typed(s string) cell {
	c, _ := store(s)
	return c
}

// store returns the cell for a draft's text, and the text that Read makes of it.
func store(s string) (c cell, read string) {
	const exactDigits = 15
	s = strings.TrimSpace(s)
	if s == "" {
		return xlsx.Blank(), ""
	}
	size, negative := strings.CutPrefix(s, "-")
	if size == "" {
		return xlsx.Text(s).Aligned(xlsx.Right), s
	}
	v, err := draft.ParseTime(size, engine.NoUnit)
	if err == nil {
		if len(strconv.FormatFloat(v, 'f', -1, 64)) > exactDigits {
			return xlsx.Name(s).Aligned(xlsx.Right), s
		}
		if negative && v != 0 {
			v = -v
		}
		// The general format shows whatever is typed over it.
		return xlsx.Number(v, "", len(s)), strconv.FormatFloat(v, 'f', -1, 64)
	}
	seconds, err := draft.ParseTime(s, engine.Seconds)
	if err == nil && seconds == math.Trunc(seconds) && seconds < 1e9 {
		n := int(seconds)
		read = strings.TrimSuffix(fmt.Sprintf("%d:%02d:%02d", n/3600, n/60%60, n%60), ":00")
		return xlsx.Number(seconds/xlsx.SecondsPerDay, "[h]:mm:ss", 9), read
	}
	date, timed, err := draft.ParseDate(s)
	switch {
	case err != nil || date.Year() <= 1900: // Excel's calendar is wrong in 1900.
		return xlsx.Text(s).Aligned(xlsx.Right), s
	case date.Second() != 0:
		return xlsx.Date(date, "yyyy-mm-dd hh:mm:ss"), draft.FormatDate(date)
	case timed:
		return xlsx.Date(date, "yyyy-mm-dd hh:mm"), draft.FormatDate(date)
	default:
		return xlsx.Date(date, "yyyy-mm-dd"), date.Format(time.DateOnly)
	}
}

// respelled returns d as it would come back from the input sheets, where 2 h
// becomes 2:00. A kept plan's data would otherwise seem to differ in all of that.
func respelled(d draft.Draft) draft.Draft {
	d = named(d)
	respell(&d.Start, &d.Now)
	respellAll(d.Holidays)
	d.Machines, d.Members = lineRecords.respelled(d.Machines), lineRecords.respelled(d.Members)
	d.Changeovers, d.Downtime = changeoverRecords.respelled(d.Changeovers), downtimeRecords.respelled(d.Downtime)
	d.Progress = progressRecords.respelled(d.Progress)
	for j := range d.Jobs {
		job := &d.Jobs[j]
		respell(&job.Quantity, &job.Release, &job.Due, &job.Weight)
		respellAll(job.Times, job.Setups, job.Waits)
	}
	for _, article := range d.Articles {
		respellAll(article.Times, article.Setups)
	}
	return d
}

func respell(texts ...*string) {
	for _, text := range texts {
		_, *text = store(*text)
	}
}

func respellAll(lists ...[]string) {
	for _, list := range lists {
		for k := range list {
			respell(&list[k])
		}
	}
}

// respelled changes records in place, and drops the blank ones.
func (s records[T]) respelled(all []T) []T {
	for k := range all {
		for _, f := range s.fields {
			if !f.isText {
				respell(f.of(&all[k]))
			}
		}
	}
	var blank T
	return slices.DeleteFunc(all, func(record T) bool { return record == blank })
}
