package testshop

import (
	"testing"

	"flowshop/engine"
)

func TestCheckRefusesSpoiltSchedules(t *testing.T) {
	shift := func(by engine.Time) func(*engine.Schedule, *engine.Operation) {
		return func(_ *engine.Schedule, op *engine.Operation) {
			op.Start, op.End, op.Leave = op.Start+by, op.End+by, op.Leave+by
		}
	}
	for name, spoil := range map[string]func(*engine.Schedule, *engine.Operation){
		"early":      shift(-1),
		"late":       shift(1),
		"long":       func(_ *engine.Schedule, op *engine.Operation) { op.End++ },
		"held":       func(_ *engine.Schedule, op *engine.Operation) { op.Leave++ },
		"changeover": func(_ *engine.Schedule, op *engine.Operation) { op.Changeover++ },
		"skipped":    func(_ *engine.Schedule, op *engine.Operation) { op.Skipped = true },
		"work":       func(_ *engine.Schedule, op *engine.Operation) { op.Work++ },
		"done":       func(_ *engine.Schedule, op *engine.Operation) { op.Status = engine.Done },
		"unlisted":   func(s *engine.Schedule, op *engine.Operation) { s.Lists[op.Machine] = s.Lists[op.Machine][1:] },
		"repeated":   func(s *engine.Schedule, _ *engine.Operation) { s.Sequence[0] = s.Sequence[1] },
		"tardiness":  func(s *engine.Schedule, _ *engine.Operation) { s.Tardiness++ },
	} {
		for seed := range 100 {
			r := Rand(seed)
			spec := Mixed(r, 5, 3)
			if seed%2 == 1 {
				spec = Line(r, 5, 3, 2)
			}
			s := RandomPlan(r, Build(t, spec))
			op := &s.Operations[r.IntN(5)][r.IntN(3)]
			if op.Skipped || op.Status != engine.Planned {
				continue
			}
			spoil(s, op)
			if Check(s) == nil {
				t.Errorf("seed %d: %s goes unnoticed", seed, name)
			}
		}
	}
}
