package tables

import (
	"iter"

	"flowshop/engine"
	"flowshop/internal/text/display"
)

// The other columns of the operations.
const (
	Machine ID = "machine"
	StartAt ID = "start-at"
	EndAt   ID = "end-at"
)

// Visits yields every step of every job, job by job in the order of their first
// starts. A step that the job bypasses is among them, as Skipped.
func Visits(s *engine.Schedule) iter.Seq[*engine.Operation] {
	return func(yield func(*engine.Operation) bool) {
		for _, ops := range s.Operations {
			for i := range ops {
				if !yield(&ops[i]) {
					return
				}
			}
		}
	}
}

// Operations yields the visits that take place.
func Operations(s *engine.Schedule) iter.Seq[*engine.Operation] {
	return func(yield func(*engine.Operation) bool) {
		for op := range Visits(s) {
			if !op.Skipped && !yield(op) {
				return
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
	amount(Work, "Duration", func(op row) engine.Time { return op.End - op.Start })
	amount(Changeover, "Changeover", func(op row) engine.Time { return op.Changeover })
	amount(Blocked, "Blocked", func(op row) engine.Time { return op.Leave - op.End })
	dated := in.Calendar() != nil
	b.figure(dated, StartAt, "Start at", "", func(op row) Cell { return StartCell(in, op.Start, op.End) })
	b.figure(dated, EndAt, "End at", "", func(op row) Cell { return EndCell(in, op.End) })
	return b
}
