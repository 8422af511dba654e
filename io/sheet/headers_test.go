package sheet

import (
	"fmt"
	"strings"
	"testing"
)

func TestOddHeaders(t *testing.T) {
	for name, c := range map[string]struct{ text, notice string }{
		"a dash among the units": {"Job,Saw,Drill,Paint,Weight\n,min,min,min,-\nA,5,6,7,1\nB,8,9,4,2\n", ""},
		"a count of pallets":     {"Job,Saw,Drill,Palletiser,Pallets\nA,5,6,7,2\nB,8,9,4,3\n", "Pallets"},
		"machines in turn":       {"Job,M1,M2,M10\nA,5,6,7\nB,8,9,4\n", ""},
		"machines out of turn":   {"Job,M3,M2,M1\nA,5,6,7\nB,8,9,4\n", "not of their numbers: M3, M2, M1"},
	} {
		r, err := Read(t.Context(), []byte(c.text), Options{})
		if err != nil || len(r.Draft.Jobs) != 2 || fmt.Sprint(r.Draft.Jobs[0].Times) != "[5 6 7]" {
			t.Errorf("%s: read %v, %v", name, r.Draft.Jobs, err)
		}
		if said := fmt.Sprint(r.Notices); !strings.Contains(said, c.notice) || c.notice == "" && len(r.Notices) > 0 {
			t.Errorf("%s: the notices are %s", name, said)
		}
	}
}
