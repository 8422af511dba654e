package report_test

import (
	"math"
	"strings"
	"testing"

	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/internal/test/testshop"
	"flowshop/io/project"
	"flowshop/io/report"
)

// threeJobs takes 14 as listed, and 10 at best: B, C, A.
func threeJobs() engine.Spec {
	return engine.Spec{Scale: engine.Scale{TicksPerUnit: 10}, Jobs: []engine.Job{
		{Name: "A", Times: []engine.Time{50, 10}},
		{Name: "B", Times: []engine.Time{10, 50}},
		{Name: "C", Times: []engine.Time{20, 30}},
	}}
}

func plan(order string) project.Plan {
	return project.Plan{Name: order, Order: strings.Split(order, "")}
}

func newReport(t *testing.T, spec engine.Spec, plans ...project.Plan) *report.Report {
	return report.New(project.Document{Plans: plans}, testshop.Build(t, spec))
}

func names(plans []report.Plan) string {
	var all []string
	for _, p := range plans {
		all = append(all, p.Name)
	}
	return strings.Join(all, ",")
}

func TestFigures(t *testing.T) {
	r := newReport(t, threeJobs(), plan("CBA"), plan("BCA"))
	near, best := r.Plans[0], r.Plans[1]
	const verdict = "at most 10.0% above the best possible"
	if near.Saved != 30 || near.SavedPercent != 100*3.0/14 || near.Gap != 10 || near.Verdict() != verdict {
		t.Errorf("%+v is %s", near, near.Verdict())
	}
	if best.Gap != 0 || best.Verdict() != "proven optimal" || r.Reference != report.LowerBound || r.Target != 100 {
		t.Errorf("%+v is %s, against the %s %d", best, best.Verdict(), r.Reference, r.Target)
	}
}

func TestPlansThatDoNotFitAreLeftOut(t *testing.T) {
	spec, old := threeJobs(), plan("BAC")
	spec.Frozen, old.OutOfDate = []string{"B"}, true
	r := newReport(t, spec, old, plan("BC"), plan("BCAX"), plan("CBA"), plan("BCA"))
	listed := strings.Join(r.Listed.Order, "")
	if names(r.Plans) != "BCA" || r.Plans[0].Index != 4 || r.Listed.Index != -1 || listed != "BAC" {
		t.Errorf("the plans are %+v, and the baseline %+v", r.Plans, r.Listed)
	}
}

func TestOnlyBoundsThatCanHoldAreShared(t *testing.T) {
	spec := testshop.Matrix(testshop.Rand(1), 8, 8, 99)
	in := testshop.Build(t, spec)
	listed := testshop.Time(t, in, in.Listed()).Makespan
	for _, c := range []struct {
		bound     engine.Time
		outOfDate bool
		want      engine.Time
	}{
		{listed, false, listed}, {listed - 1, false, listed - 1},
		{listed + 1, false, in.LowerBound()}, {listed, true, in.LowerBound()},
	} {
		r := newReport(t, spec, project.Plan{Order: in.Names(in.Listed()), Bound: float64(c.bound), OutOfDate: c.outOfDate})
		if r.Bound != c.want || r.Listed.Optimal != (c.want == listed) {
			t.Errorf("%+v: the bound is %d, and optimal is %t", c, r.Bound, r.Listed.Optimal)
		}
	}
}

func TestBestKnownOnlyUnderItsRules(t *testing.T) {
	spec := testshop.Must[*engine.Instance](t)(bench.Taillard(1)).Spec()
	if r := newReport(t, spec); r.Reference != report.BestKnown || r.Target != 1278 {
		t.Errorf("the reference is the %s %d", r.Reference, r.Target)
	}
	spec.Jobs[3].Release = 1
	if r := newReport(t, spec); r.Reference != report.LowerBound {
		t.Errorf("with a release time the reference is the %s", r.Reference)
	}
}

func TestNoPercentOfZero(t *testing.T) {
	spec := threeJobs()
	spec.Objective, spec.Jobs[0].Due, spec.Jobs[0].HasDue = engine.Tardiness, 60, true
	r := newReport(t, spec, plan("BCA"))
	if p := r.Plans[0]; !math.IsNaN(p.Gap) || !math.IsNaN(p.SavedPercent) || p.Verdict() != "a better plan may exist" {
		t.Errorf("%+v is %s", p, p.Verdict())
	}
	if p := r.Listed; p.Gap != 0 || p.SavedPercent != 0 || !p.Optimal {
		t.Errorf("the baseline is %+v", p)
	}
}

func TestHandOut(t *testing.T) {
	marked := plan("CAB")
	marked.HandOut = true
	for want, plans := range map[string][]project.Plan{
		"As listed": nil, "BCA": {plan("CBA"), plan("BCA"), plan("CAB")}, "CAB": {plan("BCA"), marked},
	} {
		if got := newReport(t, threeJobs(), plans...).HandOut().Name; got != want {
			t.Errorf("%s is handed out, want %s", got, want)
		}
	}
}

func TestBaselineIsShownOnce(t *testing.T) {
	for want, order := range map[string]string{"ABC": "ABC", "BCA,As listed": "BCA"} {
		given := plan(order)
		given.Method = "given"
		if got := names(newReport(t, threeJobs(), given).WithBaseline()); got != want {
			t.Errorf("the rows are %s, want %s", got, want)
		}
	}
}

func TestRemarks(t *testing.T) {
	for want, p := range map[string]project.Plan{
		"":                                    {},
		"cut short; gained 2.5% on its start": {CutShort: true, Gain: 2.5},
		"lost 1.0% on its start; ignores blocking, changeovers": {Gain: -1, Ignored: []string{"blocking", "changeovers"}},
	} {
		if got := (report.Plan{Plan: p}).Remarks(); got != want {
			t.Errorf("%q, want %q", got, want)
		}
	}
}

func TestOnlyWhatWasProvenIsCalledOptimal(t *testing.T) {
	for _, c := range []struct {
		goal        engine.Objective
		dueX, dueY  engine.Time
		order, want string
	}{
		{engine.Tardiness, 100, 100, "XY", "on time"},
		{engine.Tardiness, 100, 100, "YX", "proven optimal"},
		{engine.Tardiness, 5, 100, "XY", "no plan has less lateness"},
		{engine.Makespan, 100, 100, "YX", "proven optimal"},
		{engine.Makespan, 10, 100, "YX", "no plan finishes sooner"},
		{engine.Makespan, 100, 100, "XY", "a better plan may exist"},
	} {
		spec := engine.Spec{Objective: c.goal, Jobs: []engine.Job{
			{Name: "X", Times: []engine.Time{9, 1}, Due: c.dueX, HasDue: true},
			{Name: "Y", Times: []engine.Time{1, 9}, Due: c.dueY, HasDue: true},
		}}
		p := newReport(t, spec, plan(c.order)).Plans[0]
		if p.Verdict() != c.want || p.Proven() != (c.want == "proven optimal") {
			t.Errorf("%+v: the verdict is %q", c, p.Verdict())
		}
	}
}
