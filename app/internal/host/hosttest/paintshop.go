package hosttest

import (
	"fmt"
	"math/rand/v2"
	"strconv"

	"flowshop/engine"
	"flowshop/io/draft"
)

// PaintShop returns thirty orders on a line with two presses, a paint booth that
// works two shifts, and an unattended oven after which the parts must cool.
func PaintShop() draft.Draft {
	d := draft.Draft{
		Name: "Paint shop", Unit: engine.Minutes, Objective: engine.Tardiness,
		Start: "2027-01-04 07:00", Shifts: "Mon-Fri 07:00-12:00,12:30-16:00",
		Machines: []draft.Machine{
			{Name: "Laser"},
			{Name: "Press", Count: "2"},
			{Name: "Weld"},
			{Name: "Paint", Shifts: "Mon-Fri 06:00-22:00"},
			{Name: "Oven", Unattended: "yes", Wait: "2 h"},
			{Name: "Pack"},
		},
		Changeovers: []draft.Changeover{{Machine: "Paint", From: "*", To: "*", Time: "15"}},
		Columns:     []string{"Customer"},
	}
	r := rand.New(rand.NewPCG(1, 1))
	for j := range 30 {
		job := draft.Job{
			Name: fmt.Sprint("SO-", 24101+j), Due: fmt.Sprint("2027-01-0", 5+r.IntN(3)),
			Family: []string{"White", "Red", "Black", "Blue"}[r.IntN(4)],
			Texts:  []string{[]string{"North depot", "South depot", "Export"}[r.IntN(3)]},
		}
		for _, most := range []int{60, 130, 60, 70, 80, 40} {
			job.Times = append(job.Times, strconv.Itoa(15+r.IntN(most)))
		}
		d.Jobs = append(d.Jobs, job)
	}
	return d
}
