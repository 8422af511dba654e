package exportdialog

import (
	"path/filepath"
	"strings"

	"flowshop/app/internal/filedialog"
	"flowshop/internal/front/export"
	"flowshop/io/workbook"
)

// kind is a format as the dialog offers it.
type kind struct {
	format   export.Format
	label    string
	about    string
	noun     string // ends the suggested name, which so differs from the planner's own file
	onePlan  bool   // it describes the plan to hand out
	compares bool   // it shows several plans
}

var kinds = []kind{
	{export.Workbook, "Excel workbook (.xlsx)", "Summary, Gantt chart and each machine's work list.", "plan", true, true},
	{export.PDF, "PDF to print (.pdf)", "The Gantt chart and the work lists, in pages.", "plan", true, false},
	{export.GanttPNG, "Gantt chart (.png)", "A picture for an email or a slide.", "Gantt", true, false},
	{export.GanttSVG, "Gantt chart (.svg)", "A drawing that stays sharp at any size.", "Gantt", true, false},
	{export.GapsPNG, "Gap chart (.png)", "The plans compared, as a picture for an email.", "gaps", false, true},
	{export.GapsSVG, "Gap chart (.svg)", "The plans compared, as a drawing that stays sharp.", "gaps", false, true},
	{export.Operations, "Operations (.csv)", "A line for each operation, for other programs.", "operations", true, false},
}

var partLabels = map[workbook.Part]string{
	workbook.Summary:    "Summary",
	workbook.Gantt:      "Gantt chart",
	workbook.Sequence:   "Jobs in order",
	workbook.Operations: "All operations",
	workbook.WorkLists:  "Work lists",
	workbook.Input:      "Input (to reopen)",
}

func (k kind) extension() string { return filepath.Ext(string(k.format)) }

// fileName suggests a name that every system accepts.
func (k kind) fileName(title string) string {
	title = filedialog.SafeName(title)
	return strings.TrimSpace(strings.TrimSuffix(title, " "+k.noun)+" "+k.noun) + k.extension()
}
