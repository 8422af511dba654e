package cli

import (
	"math"

	"flowshop/engine"
	"flowshop/internal/planning/replan"
	"flowshop/internal/tables"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
	"flowshop/io/report"
	"flowshop/io/sheet"
)

// Scripts depend on these names: add fields, and change none. Times are in the
// instance's unit.
type (
	solveJSON struct {
		Instance instanceJSON `json:"instance"`
		Notices  []string     `json:"notices"`
		Results  []resultJSON `json:"results"`
	}
	instanceJSON struct {
		Name      string           `json:"name"`
		Unit      engine.Unit      `json:"unit"`
		Jobs      []string         `json:"jobs"`
		Machines  []string         `json:"machines"`
		Times     [][]float64      `json:"times"`
		Shop      engine.Shop      `json:"shop"`
		Objective engine.Objective `json:"objective"`
		Zero      engine.Zero      `json:"zero"`
		Frozen    []string         `json:"frozen,omitempty"`

		Line   string             `json:"line"` // as it was understood, for a reader
		Stages []stageJSON        `json:"stages"`
		Clock  bool               `json:"clock"` // times are elapsed time, not working time
		Goals  []engine.Objective `json:"goals"`
		Now    *float64           `json:"now,omitempty"`
	}
	stageJSON struct {
		Name     string   `json:"name"`
		Machines []string `json:"machines"`
	}
	figuresJSON struct {
		Objective  float64 `json:"objective"`
		Makespan   float64 `json:"makespan"`
		Flowtime   float64 `json:"flowtime"`
		Tardiness  float64 `json:"tardiness"`
		LateJobs   int     `json:"late_jobs"`
		Changeover float64 `json:"changeover"`
	}
	resultJSON struct {
		Method   string   `json:"method"`
		Name     string   `json:"name"`
		Sequence []string `json:"sequence"`
		figuresJSON
		LowerBound float64          `json:"lower_bound"`
		Optimal    bool             `json:"optimal"`
		Gap        *float64         `json:"gap"` // null above a reference of zero
		Reference  report.Reference `json:"gap_to"`
		Gain       float64          `json:"gain_percent,omitempty"`
		CutShort   bool             `json:"cut_short"`
		Ignored    []string         `json:"ignored,omitempty"`
		Seconds    float64          `json:"seconds"`
		Jobs       []jobJSON        `json:"jobs"`
		Operations []operationJSON  `json:"operations"`

		Lists   map[string][]string `json:"lists"`
		Changes *changesJSON        `json:"changes,omitempty"` // against the plan handed out
	}
	changesJSON struct {
		Moved        []string `json:"moved"`
		NewlyLate    []string `json:"newly_late"`
		NoLongerLate []string `json:"no_longer_late"`
		New          []string `json:"new"`
	}
	jobJSON struct {
		Job      string   `json:"job"`
		Start    float64  `json:"start"`
		End      float64  `json:"end"`
		Due      *float64 `json:"due,omitempty"`
		Lateness *float64 `json:"lateness,omitempty"`
		clockJSON
	}
	operationJSON struct {
		Job        string  `json:"job"`
		Machine    string  `json:"machine"`
		Start      float64 `json:"start"`
		End        float64 `json:"end"`
		Changeover float64 `json:"changeover,omitempty"`
		Blocked    float64 `json:"blocked,omitempty"`
		Bypassed   bool    `json:"bypassed,omitempty"`
		clockJSON

		Stage  string        `json:"stage"`
		Status engine.Status `json:"status,omitempty"`
		Pieces []pieceJSON   `json:"pieces,omitempty"` // if the work pauses
	}
	pieceJSON struct {
		Start float64 `json:"start"`
		End   float64 `json:"end"`
		clockJSON
	}
	clockJSON struct {
		StartAt string `json:"start_at,omitempty"`
		EndAt   string `json:"end_at,omitempty"`
	}
)

// newSolveJSON describes the plans of r. before is the plan that they replace on the floor, or nil.
func newSolveJSON(r *report.Report, before *engine.Schedule, notices []string) solveJSON {
	out := solveJSON{Instance: newInstanceJSON(r.Document.Draft, r.Instance), Notices: notNull(notices)}
	for _, p := range r.Plans {
		result := newResultJSON(r, p)
		if before != nil {
			c := replan.Compare(before, p.Schedule)
			result.Changes = &changesJSON{notNull(c.Moved), notNull(c.NewlyLate), notNull(c.NoLongerLate), notNull(c.New)}
		}
		out.Results = append(out.Results, result)
	}
	return out
}

// notNull spares a script the test for null.
func notNull(names []string) []string { return append([]string{}, names...) }

func newInstanceJSON(d draft.Draft, in *engine.Instance) instanceJSON {
	out := instanceJSON{
		Name: in.Name(), Unit: in.Scale().Unit,
		Shop: in.Shop(), Objective: in.Objective(), Zero: in.Zero(), Frozen: in.Names(in.Frozen()),
		Line: sheet.DescribeLine(d), Clock: in.OnClock(), Goals: in.Goals(),
	}
	if now, ok := in.Now(); ok {
		out.Now = new(in.Scale().Units(now))
	}
	for i := range in.NumMachines() {
		out.Machines = append(out.Machines, in.Machine(i).Name)
	}
	for _, stage := range in.Stages() {
		out.Stages = append(out.Stages, stageJSON{stage.Name, out.Machines[stage.First : stage.First+stage.Count]})
	}
	for j := range in.NumJobs() {
		times := make([]float64, in.NumMachines())
		for i, t := range in.Job(j).Times {
			times[i] = in.Scale().Units(t)
		}
		out.Jobs, out.Times = append(out.Jobs, in.Job(j).Name), append(out.Times, times)
	}
	return out
}

func newFiguresJSON(s *engine.Schedule) figuresJSON {
	in, units := s.Instance, s.Instance.Scale().Units
	return figuresJSON{
		Objective: display.InGoalUnits(in, in.Objective(), s.Objective()),
		Makespan:  units(s.Makespan), Flowtime: units(s.Flowtime), Tardiness: units(s.Tardiness),
		LateJobs: s.LateJobs, Changeover: units(s.Changeover),
	}
}

func newResultJSON(r *report.Report, p report.Plan) resultJSON {
	in, s := r.Instance, p.Schedule
	out := resultJSON{
		Method: p.Method, Name: p.Name, Sequence: in.Names(s.Sequence), figuresJSON: newFiguresJSON(s),
		LowerBound: display.InGoalUnits(in, in.Objective(), r.Bound), Optimal: p.Optimal,
		Reference: r.Reference, Gain: p.Gain, CutShort: p.CutShort, Ignored: p.Ignored, Seconds: p.Seconds,
		Operations: make([]operationJSON, 0, in.NumJobs()*in.NumMachines()), Lists: in.ListNames(s.Lists),
	}
	if !math.IsNaN(p.Gap) {
		out.Gap = &p.Gap
	}
	for _, timing := range s.Jobs {
		out.Jobs = append(out.Jobs, newJobJSON(in, timing))
	}
	stages := in.Stages()
	for op := range tables.Visits(s) {
		entry := newOperationJSON(s, *op)
		entry.Stage = stages[in.StageOf(op.Machine)].Name
		out.Operations = append(out.Operations, entry)
	}
	return out
}

func newJobJSON(in *engine.Instance, timing engine.JobTiming) jobJSON {
	job, units := in.Job(timing.Job), in.Scale().Units
	out := jobJSON{
		Job: job.Name, Start: units(timing.Start), End: units(timing.Finish),
		clockJSON: newClockJSON(in, timing.Start, timing.Finish),
	}
	if job.HasDue {
		out.Due, out.Lateness = new(units(job.Due)), new(units(timing.Lateness))
	}
	return out
}

func newOperationJSON(s *engine.Schedule, op engine.Operation) operationJSON {
	in, units := s.Instance, s.Instance.Scale().Units
	out := operationJSON{
		Job: in.Job(op.Job).Name, Machine: in.Machine(op.Machine).Name, Start: units(op.Start), End: units(op.End),
		Changeover: units(op.Changeover), Blocked: units(op.Leave - op.End), Bypassed: op.Skipped,
		clockJSON: newClockJSON(in, op.Start, op.End), Status: op.Status,
	}
	if op.Work == op.End-op.Start {
		return out
	}
	for _, p := range s.Pieces(op) {
		out.Pieces = append(out.Pieces, pieceJSON{units(p.From), units(p.To), newClockJSON(in, p.From, p.To)})
	}
	return out
}

func newClockJSON(in *engine.Instance, start, end engine.Time) clockJSON {
	const layout = "2006-01-02T15:04:05"
	if in.Calendar() == nil {
		return clockJSON{}
	}
	from, to := display.Clock(in, start, end)
	return clockJSON{from.Format(layout), to.Format(layout)}
}
