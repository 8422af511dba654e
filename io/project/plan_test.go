package project_test

import (
	"bytes"
	"testing"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
)

func TestAKeptPlanKeepsItsData(t *testing.T) {
	for name, change := range map[string]func(*draft.Draft){
		"a time":  func(d *draft.Draft) { d.Jobs[0].Times[0] = "5" },
		"a shift": func(d *draft.Draft) { d.Shifts += "; Sun 20:00-21:00" },
	} {
		doc := formatOne()
		revise := func(d draft.Draft) { doc.Revise(d, testshop.Must[*engine.Instance](t)(d.Build())) }
		next := doc.Draft.Clone()
		change(&next)
		revise(next)
		data := written(t, doc)
		doc = read(t, data)
		kept := doc.Plans[1]
		if !kept.OutOfDate || kept.Draft == nil || kept.Draft.Shifts != formatOne().Draft.Shifts {
			t.Fatalf("after %s the kept plan is %+v", name, kept)
		}
		if doc.Plans[0].Draft != nil || doc.Plans[2].Draft != nil || !bytes.Contains(data, []byte(`"version":2`)) {
			t.Errorf("after %s the document is %s", name, data)
		}
		revise(*kept.Draft)
		if p := doc.Plans; p[0].OutOfDate || p[1].OutOfDate || p[1].Draft != nil || !p[2].OutOfDate {
			t.Errorf("with %s taken back the plans are %+v", name, p)
		}
		if data := written(t, doc); !bytes.Contains(data, []byte(`"version":1`)) {
			t.Errorf("with %s taken back the document is %s", name, data)
		}
	}
}
