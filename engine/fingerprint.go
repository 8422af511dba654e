package engine

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"hash"
	"math"
	"slices"
)

// Fingerprint changes with anything that can change the figures of a plan, but
// not with names or notes, nor with the calendar unless the line is on the clock.
// Files store it, so it stays the same from release to release.
func (in *Instance) Fingerprint() string { return in.fingerprint() }

func (in *Instance) hash() string {
	h := digest{Hash: sha256.New()}
	s := in.spec
	fmt.Fprintln(h, s.Scale.Unit, s.Scale.TicksPerUnit, s.Shop, uint(in.rules), len(s.Jobs), len(s.Machines), in.frozen)
	for _, job := range s.Jobs {
		due := Time(math.MaxInt64)
		if job.HasDue {
			due = job.Due
		}
		h.add(job.Times...)
		h.add(job.Release, due, thousandths(job.Weight))
	}
	for _, machine := range s.Machines {
		h.add(machine.Ready)
	}
	if c := in.changeovers; c != nil {
		fmt.Fprint(h, c.class)
		for row := range slices.Chunk(c.times, 4096) {
			h.add(row...)
		}
	}
	in.hashLine(&h)
	return hex.EncodeToString(h.Sum(nil)[:12])
}

// hashLine adds each rule's data only where the rule is in force, so that a new
// rule leaves the fingerprints in saved files as they are.
func (in *Instance) hashLine(h *digest) {
	s := &in.spec
	if in.rules&RuleStages != 0 {
		fmt.Fprintln(h, in.stageOf)
	}
	if in.rules&RuleLaterGoals != 0 {
		fmt.Fprintln(h, s.Then)
	}
	for i, machine := range s.Machines {
		if hours := in.Hours(i); in.hours[i].hasBreaks {
			fmt.Fprintln(h, i, hours.start, hours.weekly, hours.holidays, machine.Unattended)
		}
		if in.rules&RuleDowntime != 0 {
			fmt.Fprintln(h, in.hours[i].down)
		}
		if in.rules&RuleTransfer != 0 {
			fmt.Fprintln(h, machine.Transfer)
		}
	}
	for _, job := range s.Jobs {
		if in.rules&RuleTransfer != 0 {
			fmt.Fprintln(h, job.Quantity)
		}
		if in.rules&(RuleSetup|RuleWait) != 0 {
			for i := range job.Times {
				h.add(s.setup(job, i), s.wait(job, i))
			}
		}
	}
	if s.HasNow {
		h.add(s.Now)
	}
	for j, records := range in.records {
		for _, r := range records {
			fmt.Fprintln(h, j, r.Machine, r.Start, r.Running, r.Left)
			if !r.Running {
				h.add(Time(r.End))
			}
		}
	}
}

type digest struct {
	hash.Hash
	buffer []byte
}

func (d *digest) add(times ...Time) {
	d.buffer = d.buffer[:0]
	for _, t := range times {
		d.buffer = binary.AppendVarint(d.buffer, int64(t))
	}
	d.Write(d.buffer)
}

func thousandths(weight float64) Time { return Time(math.Round(weight * 1000)) }
