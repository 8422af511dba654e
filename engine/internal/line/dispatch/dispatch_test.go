package dispatch

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"flowshop/engine"
	"flowshop/engine/internal/solving/simd"
	"flowshop/engine/internal/solving/synthetic"
	"flowshop/engine/internal/timing"
	"flowshop/internal/test/testshop"
)

// newBatch returns one for all jobs with a random order in each lane, or nil if the line is beyond the model.
func newBatch(tb testing.TB, r *rand.Rand, in *engine.Instance, meanWork float64, patience int64) *Batch {
	l := timing.Of(in)
	horizon := 100 + 3*int64(testshop.Time(tb, in, in.Listed()).Makespan)
	m := New(l, horizon, meanWork)
	if m == nil {
		return nil
	}
	b := m.NewBatch(in.Listed(), l.Quick(horizon).Start(), patience)
	b.Load(0, in.Listed())
	b.Begin()
	for lane := 1; lane < Lanes; lane++ {
		b.Vary(lane, 0, r.Perm(in.NumJobs()))
	}
	return b
}

// lists runs a batch, and returns the plan of its first lane.
func lists(b *Batch) engine.WorkLists {
	result := make(engine.WorkLists, len(b.machines))
	b.Run(func(job, machine int) { result[machine] = append(result[machine], job) })
	return result
}

func TestEveryKernelGivesTheSameAnswers(t *testing.T) {
	tried := 0
	for seed := range 500 {
		r := testshop.Rand(seed)
		in := testshop.Build(t, testshop.Line(r, 1+r.IntN(30), 1+r.IntN(5), 4))
		var want *Batch
		for _, level := range simd.Supported() {
			b := newBatch(t, testshop.Rand(seed), in, float64(seed%3*500), int64(seed%5))
			if b == nil {
				break
			}
			b.kernel = kernelFor(level)
			b.Run(nil)
			if want == nil {
				want = b
				tried++
			}
			if !reflect.DeepEqual(b.stages, want.stages) {
				t.Fatalf("seed %d: %s ends with %v, want %v", seed, level, b.turns, want.turns)
			}
		}
	}
	if tried < 100 {
		t.Errorf("only %d lines suit the model", tried)
	}
}

func TestAShortJobPassesOneThatHasNotArrived(t *testing.T) {
	in := testshop.Build(t, engine.Spec{
		Machines: []engine.Machine{{Stage: "Cut"}, {Stage: "Cut"}, {}},
		Jobs:     []engine.Job{{Times: []engine.Time{9, 9, 1}}, {Times: []engine.Time{1, 1, 1}}},
	})
	for patience, want := range map[int64]engine.Sequence{0: {1, 0}, 9: {0, 1}} {
		if got := lists(newBatch(t, testshop.Rand(1), in, 1, patience))[2]; !slices.Equal(got, want) {
			t.Errorf("with a patience of %d the last machine runs %v, want %v", patience, got, want)
		}
	}
}

func TestRoundedTicksStayNearTheTimetable(t *testing.T) {
	spec := synthetic.Lots(1, 60, 6)
	spec.Overtaking, spec.Zero = true, engine.Bypass
	for _, job := range spec.Jobs {
		for i := range job.Times {
			job.Times[i] = job.Times[i]*1000 + engine.Time(i*137)
		}
	}
	in := testshop.Build(t, spec)
	b := newBatch(t, testshop.Rand(1), in, 90_000, 0)
	s := testshop.Must[*engine.Schedule](t)(engine.TimetableLists(in, lists(b)))
	for place := range in.NumJobs() {
		j, finish := b.Finish(0, place)
		if want := int64(s.Jobs[s.Position(j)].Finish); b.tick == 1 || max(finish-want, want-finish) > want/100 {
			t.Errorf("in ticks of %d job %d ends at %d, want about %d", b.tick, j, finish, want)
		}
	}
}

func BenchmarkRun(b *testing.B) {
	const jobs, stages = 80, 7
	in := testshop.Build(b, synthetic.OnALine(synthetic.Backlog(1, jobs, stages), 1))
	for _, level := range simd.Supported() {
		b.Run(string(level), func(b *testing.B) {
			r := testshop.Rand(1)
			batch := newBatch(b, r, in, 150, 20)
			batch.kernel = kernelFor(level)
			var move [2]int
			for b.Loop() {
				batch.Begin()
				for lane := range Lanes {
					place := r.IntN(jobs - 1)
					move = [2]int{place + 1, place}
					batch.Vary(lane, place, move[:])
				}
				batch.Run(nil)
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N*Lanes*jobs*stages), "ns/operation")
		})
	}
}
