package report

import (
	"fmt"
	"math"
	"strings"
)

// Verdict says how far from the best possible the plan can be.
func (p Plan) Verdict() string {
	switch {
	case p.Optimal:
		return "proven optimal"
	case math.IsNaN(p.aboveBound):
		return "not proven optimal"
	default: // rounded up, so that the claim stays true
		return fmt.Sprintf("at most %.1f%% above the best possible", math.Ceil(p.aboveBound*10)/10)
	}
}

// Remarks lists what else a reader should know about the plan, or is empty.
func (p Plan) Remarks() string {
	var remarks []string
	if p.CutShort {
		remarks = append(remarks, "cut short")
	}
	if p.Gain > 0 {
		remarks = append(remarks, fmt.Sprintf("gained %.1f%% on its start", p.Gain))
	} else if p.Gain < 0 {
		remarks = append(remarks, fmt.Sprintf("lost %.1f%% on its start", -p.Gain))
	}
	if len(p.Ignored) > 0 {
		remarks = append(remarks, "ignores "+strings.Join(p.Ignored, ", "))
	}
	return strings.Join(remarks, "; ")
}
