package sheet_test

import (
	"cmp"
	"fmt"
	"strings"
	"testing"

	"flowshop/io/draft"
	"flowshop/io/sheet"
)

// outline writes a draft on one line: "Saw Drill [min]; A 3 2 due=9; B 1 4".
func outline(d draft.Draft) string {
	var head []string
	for _, m := range d.Machines {
		text := m.Name
		for _, f := range []draft.Field{draft.Stage, draft.Count, draft.Per, draft.Setup, draft.Wait, draft.Transfer} {
			if value := *m.Text(f); value != "" {
				text += fmt.Sprintf("<%s=%s>", strings.ToLower(string(f)), value)
			}
		}
		head = append(head, text)
	}
	if d.Unit != "" {
		head = append(head, "["+string(d.Unit)+"]")
	}
	parts := []string{strings.Join(head, " ")}
	for _, job := range d.Jobs {
		text := strings.TrimSpace(job.Name + " " + row(job.Times))
		for _, f := range append(draft.Optional(), draft.JobArticle) {
			if value := *job.Text(f); value != "" {
				text += fmt.Sprintf(" %s=%s", strings.ToLower(string(f)), value)
			}
		}
		if job.Setups != nil {
			text += " setups=" + row(job.Setups)
		}
		if job.Waits != nil {
			text += " waits=" + row(job.Waits)
		}
		for k, value := range job.Texts {
			text += fmt.Sprintf(" %q=%s", d.Columns[k], value)
		}
		parts = append(parts, text)
	}
	for _, a := range d.Articles {
		parts = append(parts, fmt.Sprintf("article %s %s", a.Name, row(a.Times)))
	}
	for _, c := range d.Changeovers {
		parts = append(parts, strings.TrimSpace(fmt.Sprintf("%s %s>%s %s", c.Machine, c.From, c.To, c.Time)))
	}
	return strings.Join(parts, "; ")
}

// row writes an empty time as "_", unless all are empty.
func row(times []string) string {
	if strings.Join(times, "") == "" {
		return ""
	}
	var all []string
	for _, time := range times {
		all = append(all, cmp.Or(time, "_"))
	}
	return strings.Join(all, " ")
}

// example is a file and what must come of it. Notices and faults are parts of
// the messages, parted by "|"; with no notice listed, there may be none.
type example struct {
	name, text string
	options    sheet.Options
	want       string
	notices    string
	faults     string
}

func (e example) check(t *testing.T, data []byte) {
	t.Helper()
	r, err := sheet.Read(t.Context(), data, e.options)
	if e.faults != "" {
		if err == nil {
			t.Fatalf("read as %s, with notices %v", outline(r.Draft), r.Notices)
		}
		wantParts(t, err.Error(), e.faults)
		return
	}
	if err != nil {
		t.Fatalf("%v\nnotices %v", err, r.Notices)
	}
	if got := outline(r.Draft); got != e.want {
		t.Errorf("got  %s\nwant %s\nnotices %v", got, e.want, r.Notices)
	}
	if e.notices == "" && len(r.Notices) > 0 {
		t.Errorf("needless notices: %v", r.Notices)
	}
	wantParts(t, fmt.Sprint(r.Notices), e.notices)
}

func wantParts(t *testing.T, got, parts string) {
	t.Helper()
	for part := range strings.SplitSeq(parts, "|") {
		if !strings.Contains(got, part) {
			t.Errorf("%q is missing from: %s", part, got)
		}
	}
}

func run(t *testing.T, examples []example) {
	t.Helper()
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) { e.check(t, []byte(e.text)) })
	}
}
