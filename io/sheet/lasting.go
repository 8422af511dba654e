package sheet

import (
	"maps"
	"slices"
	"strings"

	"flowshop/internal/storage/cells"
)

// AsLastTime returns the options that read the next file of the same kind as
// this one was read. They name columns by header and rows by label, and leave
// the range open below, because tomorrow's orders are others and more.
func (r *Reading) AsLastTime() Options {
	g := r.given
	o := Options{
		Instance: g.Instance, Encoding: g.Encoding, JobsIn: g.JobsIn, Decimal: g.Decimal, Dates: r.Taken.Dates,
		Unit: g.Unit, Stages: g.Stages, Several: g.Several, Sheet: g.Sheet, Join: g.Join, Range: g.Range, Lenient: true,
	}
	r.keepCorrections(&o, "")
	for _, j := range r.Joined {
		j.Reading.keepCorrections(&o, j.Sheet+"!")
		if o.Dates == "" {
			o.Dates = j.Reading.Taken.Dates
		}
	}
	if t := r.table; t != nil && o.Range != "" && t.jobsIn == JobsInRows {
		t.openRange(&o)
	}
	return o
}

func (r *Reading) keepCorrections(o *Options, prefix string) {
	t := r.table
	if t == nil {
		return
	}
	for _, c := range t.columns {
		key := prefix + t.lastingKey(c)
		if c.reason == chosen {
			o.Roles = with(o.Roles, key, c.role)
		}
		if c.givenUnit != "" {
			o.ColumnUnits = with(o.ColumnUnits, key, c.givenUnit)
		}
	}
	for machine, role := range t.machineRoles {
		o.Roles = with(o.Roles, machine, role)
	}
	for _, line := range slices.Sorted(maps.Keys(t.given)) {
		// A row with no label is known again only at the top, where rows do not shift.
		if label := t.label(line); label != "" {
			o.Rows = with(o.Rows, prefix+label, t.given[line])
		} else if len(t.body) > 0 && line <= t.body[0] {
			o.Rows = with(o.Rows, prefix+t.lineKey(line), t.given[line])
		}
	}
}

func (t *table) lastingKey(c *column) string {
	repeated := slices.ContainsFunc(t.columns, func(other *column) bool {
		return other != c && (strings.EqualFold(other.header, c.header) || t.key(other) == c.header)
	})
	if c.header == "" || repeated {
		return t.key(c)
	}
	return c.header
}

// openRange drops the last row from the range. The rows that the range cut off
// are then left out by their labels; if one has none, the range must stay.
func (t *table) openRange(o *Options) {
	across, rows := span{t.area.From.Column, t.area.To.Column}, o.Rows
	last := lastBeforeGap(t.grid, t.area.From.Row, across)
	if last < t.area.To.Row {
		return
	}
	for line := t.area.To.Row + 1; line <= last; line++ {
		if t.label(line) == "" {
			return
		}
		rows = with(rows, t.label(line), IgnoredRow)
	}
	o.Range, o.Rows = t.area.From.String()+":"+cells.ColumnName(t.area.To.Column), rows
}

func lastBeforeGap(g *cells.Grid, row int, across span) int {
	for row+1 < len(g.Rows) && count(g, row+1, across).filled > 0 {
		row++
	}
	return row
}

// parseRange reads C5:K30, or C5:K, which is open below.
func parseRange(text string) (area cells.Area, open, ok bool) {
	const lastRow = "1048576"
	area, ok = cells.ParseArea(text)
	if !ok && strings.TrimRight(text, "0123456789") == text {
		area, ok = cells.ParseArea(text + lastRow)
		return area, true, ok
	}
	return area, false, ok
}
