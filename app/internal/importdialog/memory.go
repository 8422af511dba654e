package importdialog

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"flowshop/app/internal/prefs"
	"flowshop/internal/text/words"
	"flowshop/io/sheet"
)

// remembered is how the planner corrected a table, for the next one with the same headers.
type remembered struct {
	Headers string        `json:"headers"` // their digest
	Options sheet.Options `json:"options"`
}

// corrections holds the latest first.
const corrections prefs.Key[[]remembered] = "import-corrections"

// signature stands for the headers of a table as it is read with no corrections.
// If it turns out to run the other way, they are the labels down its side.
type signature struct{ across, down string }

func signatureOf(r *sheet.Reading) signature {
	const mostLabels = 250
	if r == nil || len(r.Columns) == 0 {
		return signature{}
	}
	var across, down []string
	for _, c := range r.Columns {
		across = append(across, c.Header)
	}
	corner := parseCell(strings.Split(r.Taken.Range, ":")[0])
	for k := range mostLabels {
		label, _ := r.Cell(corner.Row+k, corner.Column)
		if r.Taken.JobsIn == sheet.JobsInColumns {
			label, _ = r.Cell(corner.Row, corner.Column+k)
		}
		down = append(down, label)
	}
	return signature{digest("across", across), digest("down", down)}
}

func digest(kind string, headers []string) string {
	if strings.Join(headers, "") == "" {
		return ""
	}
	return fmt.Sprintf("%s %.16x", kind, sha256.Sum256([]byte(words.Fold(strings.Join(headers, "|")))))
}

func (s signature) matches(r remembered) bool {
	return r.Headers != "" && (r.Headers == s.across || r.Headers == s.down)
}

// remember keeps the corrections of an accepted reading or, if there are none, forgets the earlier ones.
func (p *preview) remember() {
	const most = 50
	if p.signature == (signature{}) {
		return
	}
	all := slices.DeleteFunc(corrections.Get(p.host.Prefs, nil), p.signature.matches)
	r := remembered{p.signature.across, p.shown.Reading.AsLastTime()}
	if p.options.JobsIn != "" && p.options.JobsIn != p.guessedJobsIn {
		r.Headers = p.signature.down
	}
	if p.isCorrected() && r.Headers != "" {
		all = slices.Insert(all, 0, r)
	}
	corrections.Set(p.host.Prefs, all[:min(len(all), most)])
}
