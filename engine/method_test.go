package engine_test

import (
	"context"
	"errors"
	"slices"
	"testing"
	"time"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
)

func returning(out engine.Outcome) engine.Method {
	return engine.Method{
		ID:   "fixed",
		Find: func(context.Context, *engine.Instance, engine.Run) engine.Outcome { return out },
	}
}

func TestSolveMendsAndTimesTheSequence(t *testing.T) {
	in := testshop.Build(
		t,
		engine.Spec{Jobs: jobs(row(5, 1), row(1, 5), row(2, 2)), Frozen: []string{"C"}, Shop: engine.Blocking},
	)
	m := returning(engine.Outcome{Sequence: engine.Sequence{1}, From: engine.Sequence{0}})
	r := testshop.Must[engine.Result](t)(m.Solve(t.Context(), in, engine.Run{}))
	if !slices.Equal(r.Schedule.Sequence, engine.Sequence{2, 1, 0}) || r.Schedule.Makespan != 10 ||
		r.Ignored != engine.RuleBlocking ||
		r.Gain != 100*3.0/13 {
		t.Errorf("%+v with %+v", r, r.Schedule)
	}
}

func TestSolveRefusesWrongRuns(t *testing.T) {
	in := testshop.Build(t, engine.Spec{Jobs: jobs(row(1), row(2))})
	m := returning(engine.Outcome{})
	m.Parameters = []engine.Parameter{
		{Name: "width", Kind: engine.Integer, Default: "1", Min: 1, Max: 9},
		{Name: "heat", Kind: engine.Number, Default: "0.5", Max: 1},
		{Name: "side", Kind: engine.Choice, Default: "left", Choices: []string{"left", "right"}},
	}
	for want, run := range map[string]engine.Run{
		"cannot be negative":                    {Time: -1},
		"leaves out B":                          {Start: engine.Sequence{0}},
		`no parameter "depth"`:                  {Values: engine.Values{"depth": "1"}},
		`a whole number from 1 to 9, not "1.5"`: {Values: engine.Values{"width": "1.5"}},
		`a number from 0 to 1, not "NaN"`:       {Values: engine.Values{"heat": "NaN"}},
		"one of left, right":                    {Values: engine.Values{"side": "up"}},
	} {
		_, err := m.Solve(t.Context(), in, run)
		wantError(t, err, want)
	}
	m.Find = func(_ context.Context, _ *engine.Instance, run engine.Run) engine.Outcome {
		if v := run.Values; v.Integer("width") != 1 || v.Number("heat") != 0.25 || v["side"] != "left" || run.Threads != 1 {
			t.Errorf("the method got %+v", run)
		}
		return engine.Outcome{}
	}
	testshop.Must[engine.Result](t)(m.Solve(t.Context(), in, engine.Run{Values: engine.Values{"heat": " 0,25"}}))
}

func TestOnlyAStopCutsASearchShort(t *testing.T) {
	in := testshop.Build(t, engine.Spec{Jobs: jobs(row(5, 1), row(1, 5))})
	search := engine.Method{
		DefaultTime: func(*engine.Instance) time.Duration { return time.Millisecond },
		Find: func(ctx context.Context, _ *engine.Instance, _ engine.Run) engine.Outcome {
			<-ctx.Done()
			return engine.Outcome{}
		},
	}
	stopped, stop := context.WithCancel(t.Context())
	stop()
	for ctx, want := range map[context.Context]bool{t.Context(): false, stopped: true} {
		if r := testshop.Must[engine.Result](t)(search.Solve(ctx, in, engine.Run{})); r.CutShort != want || r.Optimal {
			t.Errorf("stopped is %t: %+v", want, r)
		}
	}
}

func TestPanicBecomesAnError(t *testing.T) {
	m := engine.Method{
		ID:   "broken",
		Find: func(context.Context, *engine.Instance, engine.Run) engine.Outcome { panic("out of range") },
	}
	_, err := m.Solve(t.Context(), testshop.Build(t, engine.Spec{Jobs: jobs(row(1))}), engine.Run{})
	wantError(t, err, "broken failed with an internal error: out of range")
	if fault, ok := errors.AsType[*engine.PanicError](err); !ok || len(fault.Stack) == 0 {
		t.Errorf("%#v has no stack", err)
	}
}
