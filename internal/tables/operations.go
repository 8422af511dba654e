package tables

import (
	"iter"

	"flowshop/engine"
	"flowshop/internal/text/display"
)

// The other columns of the operations.
const (
	Machine ID = "machine"
	Stage   ID = "stage"
	StartAt ID = "start-at"
	EndAt   ID = "end-at"
)

// Visits yields every step of every job, job by job in the order of their first
// starts. A machine in series that the job bypasses is among them, as Skipped;
// the alternatives that it does not use are not.
func Visits(s *engine.Schedule) iter.Seq[*engine.Operation] {
	return func(yield func(*engine.Operation) bool) {
		for _, ops := range s.Operations {
			for i := range ops {
				if isVisit(s.Instance, &ops[i]) && !yield(&ops[i]) {
					return
				}
			}
		}
	}
}

func isVisit(in *engine.Instance, op *engine.Operation) bool {
	if !op.Skipped {
		return true
	}
	return in.Job(op.Job).Times[op.Machine] == 0 && in.Stages()[in.StageOf(op.Machine)].Count == 1
}

// Operations yields the visits that take place.
func Operations(s *engine.Schedule) iter.Seq[*engine.Operation] {
	return func(yield func(*engine.Operation) bool) {
		for _, ops := range s.Operations {
			for i := range ops {
				if !ops[i].Skipped && !yield(&ops[i]) {
					return
				}
			}
		}
	}
}

// OperationColumns returns the columns of the operations. They are for other
// programs, so their titles are never translated and their times are bare numbers.
// Those that only some plans need come last, so that the others never move.
func OperationColumns(s *engine.Schedule) []Column[*engine.Operation] {
	type row = *engine.Operation
	in := s.Instance
	var b builder[row]
	amount := func(id ID, title string, of func(row) engine.Time) {
		b.figure(true, id, display.InUnit(title, in.Scale().Unit), "",
			func(op row) Cell { return Cell{Kind: Amount, Time: of(op), Scale: in.Scale()} })
	}
	b.figure(true, Place, "Position", "", func(op row) Cell { return count(s.Position(op.Job) + 1) })
	b.text(true, Job, "Job", "", func(op row) string { return in.Job(op.Job).Name })
	b.text(true, Machine, "Machine", "", func(op row) string { return in.Machine(op.Machine).Name })
	amount(Start, "Start", func(op row) engine.Time { return op.Start })
	amount(End, "End", func(op row) engine.Time { return op.End })
	amount(Work, "Duration", func(op row) engine.Time { return op.Work })
	amount(Changeover, "Changeover", func(op row) engine.Time { return op.Changeover })
	amount(Blocked, "Blocked", func(op row) engine.Time { return op.Leave - op.End })
	dated := in.Calendar() != nil
	b.figure(dated, StartAt, "Start at", "", func(op row) Cell { return StartCell(in, op.Start, op.End) })
	b.figure(dated, EndAt, "End at", "", func(op row) Cell { return EndCell(in, op.End) })
	stages := in.Stages()
	b.text(len(stages) < in.NumMachines(), Stage, "Stage", "",
		func(op row) string { return stages[in.StageOf(op.Machine)].Name })
	_, replanned := in.Now()
	b.text(replanned, State, "Status", "", func(op row) string { return string(op.Status) })
	return b
}

// UsualWork returns the mean ticks of the operations that take any, or 0.
func UsualWork(s *engine.Schedule) float64 {
	work, count := 0.0, 0.0
	for op := range Operations(s) {
		if op.Work > 0 {
			work, count = work+float64(op.Work), count+1
		}
	}
	return work / max(count, 1)
}
