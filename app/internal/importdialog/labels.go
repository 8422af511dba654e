package importdialog

import (
	"flowshop/engine"
	"flowshop/io/sheet"
)

// What the window calls the values of the options.
var (
	roleLabels = map[sheet.Role]string{
		sheet.Name: "Job", sheet.Time: "Time", sheet.Quantity: "Quantity", sheet.Release: "Release", sheet.Due: "Due",
		sheet.Weight: "Weight", sheet.Family: "Family", sheet.Note: "Note", sheet.Article: "Article", sheet.Text: "Text",
		sheet.Setup: "Set-up", sheet.Wait: "Wait", sheet.Transfer: "Transfer batch", sheet.Base: "Pieces a time is for",
		sheet.Kind: "Kind of machine", sheet.Machine: "Machine name", sheet.Step: "Step of the route",
		sheet.Count: "Number of machines", sheet.Ignored: "Left out",
	}
	rowLabels = map[sheet.RowRole]string{
		sheet.JobRow: "A job", sheet.IgnoredRow: "Left out", sheet.HeaderRow: "A header",
		sheet.CountRow: "Numbers of machines", sheet.SetupRow: "Set-ups", sheet.WaitRow: "Waits",
		sheet.TransferRow: "Transfer batches",
	}
	orientationLabels = map[sheet.Orientation]string{sheet.JobsInRows: "Rows", sheet.JobsInColumns: "Columns"}
	markLabels        = map[sheet.DecimalMark]string{sheet.Point: "Point (1.5)", sheet.Comma: "Comma (1,5)"}
	dateLabels        = map[sheet.DateOrder]string{sheet.DayFirst: "Day first", sheet.MonthFirst: "Month first"}
	unitLabels        = map[engine.Unit]string{
		engine.NoUnit: "Not given", engine.Seconds: "Seconds", engine.Minutes: "Minutes", engine.Hours: "Hours",
		engine.Days: "Days",
	}
	stageLabels = map[sheet.StageRule]string{
		sheet.StatedStages: "As the table says", sheet.NumberedStages: "Also by number", sheet.NoStages: "All in series",
	}
	severalLabels = map[sheet.SeveralRule]string{
		sheet.Alternatives: "Parallel machines", sheet.InSeries: "Machines in turn", sheet.FirstOnly: "The first",
		sheet.Slowest: "The slowest",
	}
	joinLabels = map[string]string{sheet.JoinAll: "Joined if they fit", sheet.JoinNone: "Not joined"}
	// columnUnitLabels is keyed as sheet.Options.ColumnUnits spells its values.
	columnUnitLabels = map[string]string{
		"s": "Seconds", "min": "Minutes", "h": "Hours", "day": "Days", "date": "Dates",
		"min/100": "Minutes for 100", "h/100": "Hours for 100", "min/1000": "Minutes for 1,000",
		"h/1000": "Hours for 1,000", "min/order": "Minutes an order", "h/order": "Hours an order",
		"pcs/h": "Pieces an hour", "pcs/min": "Pieces a minute",
	}
)

// answerLabels are the buttons that overrule a notice, by its option and the value without its key.
var answerLabels = map[string]map[string]string{
	"jobs-in": {"rows": "Jobs are in rows", "columns": "Jobs are in columns"},
	"decimal": {"point": "Use a decimal point", "comma": "Use a decimal comma"},
	"dates":   spelt(dateLabels),
	"several": spelt(severalLabels),
	"stages":  {"none": "Read in series", "numbered": "They are alternatives"},
	"row": {
		"job": "Read as a job", "ignore": "Leave it out", "machines": "Read as numbers of machines",
		"setup": "Read as set-ups",
	},
	"role": {
		"ignore": "Leave it out", "time": "Read as a machine", "text": "Keep as text", "name": "Read as the jobs",
		"quantity": "Read as quantity", "release": "Read as release", "due": "Read as due date",
		"weight": "Read as weight", "family": "Read as family", "note": "Read as note", "wait": "Read as a wait",
	},
	"column-unit": {
		"s": "Read as seconds", "min": "Read as minutes", "h": "Read as hours", "day": "Read as days",
		"date": "Read as dates", "pcs/h": "Read as pieces an hour", "pcs/min": "Read as pieces a minute",
	},
}

func spelt[T ~string](labels map[T]string) map[string]string {
	all := map[string]string{}
	for value, label := range labels {
		all[string(value)] = label
	}
	return all
}
