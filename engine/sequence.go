package engine

import (
	"fmt"
	"slices"
	"strings"
)

// Sequence is an order of jobs, each given by its index in the instance.
type Sequence []int

// Move returns a copy in which the job at position from stands at position to.
func (s Sequence) Move(from, to int) Sequence {
	return slices.Insert(slices.Delete(slices.Clone(s), from, from+1), to, s[from])
}

// Listed returns the jobs in the order they were given, frozen ones first.
func (in *Instance) Listed() Sequence { return in.Complete(nil) }

// Complete returns a whole sequence: the frozen jobs, the other jobs of
// partial in its order, and then those it lacks as listed.
func (in *Instance) Complete(partial Sequence) Sequence {
	seq := make(Sequence, 0, in.NumJobs())
	placed := make([]bool, in.NumJobs())
	place := func(j int) {
		if j >= 0 && j < len(placed) && !placed[j] {
			placed[j] = true
			seq = append(seq, j)
		}
	}
	for _, j := range slices.Concat(in.frozen, partial) {
		place(j)
	}
	for j := range placed {
		place(j)
	}
	return seq
}

// Names returns the names of the jobs in seq.
func (in *Instance) Names(seq Sequence) []string {
	names := make([]string, len(seq))
	for k, j := range seq {
		names[k] = in.spec.Jobs[j].Name
	}
	return names
}

// Sequence turns names into a sequence. Every job must be named once.
func (in *Instance) Sequence(names []string) (Sequence, error) {
	seq, err := in.lookUp(names)
	if err != nil {
		return nil, err
	}
	if err := in.checkWhole(seq); err != nil {
		return nil, err
	}
	return seq, nil
}

func (in *Instance) lookUp(names []string) (Sequence, error) {
	seq := make(Sequence, len(names))
	seen := make([]bool, in.NumJobs())
	for k, name := range names {
		j, ok := in.jobIndex[name]
		if !ok {
			return nil, fmt.Errorf("there is no job named %q", name)
		}
		if seen[j] {
			return nil, fmt.Errorf("job %q is named twice", name)
		}
		seq[k], seen[j] = j, true
	}
	return seq, nil
}

func (in *Instance) checkWhole(seq Sequence) error {
	seen := make([]bool, in.NumJobs())
	for _, j := range seq {
		if j < 0 || j >= len(seen) {
			return fmt.Errorf("there is no job with index %d", j)
		}
		if seen[j] {
			return fmt.Errorf("job %q is in the order twice", in.Job(j).Name)
		}
		seen[j] = true
	}
	var missing []string
	for j, ok := range seen {
		if !ok {
			missing = append(missing, in.Job(j).Name)
		}
	}
	if len(missing) > 6 {
		missing = append(missing[:5], fmt.Sprintf("and %d more", len(missing)-5))
	}
	if len(missing) > 0 {
		return fmt.Errorf("the order leaves out %s", strings.Join(missing, ", "))
	}
	return nil
}
