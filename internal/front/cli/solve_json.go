package cli

import (
	"math"

	"flowshop/engine"
	"flowshop/internal/tables"
	"flowshop/internal/text/display"
	"flowshop/io/report"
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
	}
	resultJSON struct {
		Method     string           `json:"method"`
		Name       string           `json:"name"`
		Sequence   []string         `json:"sequence"`
		Objective  float64          `json:"objective"`
		Makespan   float64          `json:"makespan"`
		Flowtime   float64          `json:"flowtime"`
		Tardiness  float64          `json:"tardiness"`
		LateJobs   int              `json:"late_jobs"`
		Changeover float64          `json:"changeover"`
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
	}
	clockJSON struct {
		StartAt string `json:"start_at,omitempty"`
		EndAt   string `json:"end_at,omitempty"`
	}
)

func newSolveJSON(r *report.Report, plans []report.Plan, notices []string) solveJSON {
	out := solveJSON{Instance: newInstanceJSON(r.Instance), Notices: append([]string{}, notices...)}
	for _, p := range plans {
		out.Results = append(out.Results, newResultJSON(r, p))
	}
	return out
}

func newInstanceJSON(in *engine.Instance) instanceJSON {
	out := instanceJSON{
		Name: in.Name(), Unit: in.Scale().Unit,
		Shop: in.Shop(), Objective: in.Objective(), Zero: in.Zero(), Frozen: in.Names(in.Frozen()),
	}
	for i := range in.NumMachines() {
		out.Machines = append(out.Machines, in.Machine(i).Name)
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

func newResultJSON(r *report.Report, p report.Plan) resultJSON {
	in, s, units := r.Instance, p.Schedule, r.Instance.Scale().Units
	out := resultJSON{
		Method: p.Method, Name: p.Name, Sequence: p.Order,
		Objective: units(s.Objective()), Makespan: units(s.Makespan),
		Flowtime: units(s.Flowtime), Tardiness: units(s.Tardiness),
		LateJobs: s.LateJobs, Changeover: units(s.Changeover), LowerBound: units(r.Bound), Optimal: p.Optimal,
		Reference: r.Reference, Gain: p.Gain, CutShort: p.CutShort, Ignored: p.Ignored, Seconds: p.Seconds,
		Operations: make([]operationJSON, 0, in.NumJobs()*in.NumMachines()),
	}
	if !math.IsNaN(p.Gap) {
		out.Gap = &p.Gap
	}
	for _, timing := range s.Jobs {
		out.Jobs = append(out.Jobs, newJobJSON(in, timing))
	}
	for op := range tables.Visits(s) {
		out.Operations = append(out.Operations, newOperationJSON(s, *op))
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
	return operationJSON{
		Job: in.Job(op.Job).Name, Machine: in.Machine(op.Machine).Name, Start: units(op.Start), End: units(op.End),
		Changeover: units(op.Changeover), Blocked: units(op.Leave - op.End), Bypassed: op.Skipped,
		clockJSON: newClockJSON(in, op.Start, op.End),
	}
}

func newClockJSON(in *engine.Instance, start, end engine.Time) clockJSON {
	const layout = "2006-01-02T15:04:05"
	if in.Calendar() == nil {
		return clockJSON{}
	}
	from, to := display.Clock(in, start, end)
	return clockJSON{from.Format(layout), to.Format(layout)}
}
