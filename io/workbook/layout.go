package workbook

import (
	"slices"

	"flowshop/io/project"
)

// Everything in this file is an identifier in the workbook, by which Read finds
// its way. None of it may be translated or changed.

// A defined name marks our workbooks, because spreadsheets keep it on saving.
// Its value is the format: the version of the input sheets' layout.
const marker = "Flowshop_format"

// The formats. A workbook has the lowest that holds all its data, so that an
// older release opens what it can read whole and refuses the rest.
const (
	seriesFormat = 1 // machines in series, one order, one goal
	lineFormat   = 2 // all that a draft and its plans can hold
)

func formatFor(doc project.Document, plans []project.Plan) int {
	extended := func(p project.Plan) bool { return p.Lists != nil || p.Draft != nil }
	if doc.Draft.Extended() || slices.ContainsFunc(plans, extended) || needsMatrix(doc.Draft.Changeovers) {
		return lineFormat
	}
	return seriesFormat
}

// The input sheets.
const (
	inputSheet       = "Input"
	settingsSheet    = "Settings"
	changeoversSheet = "Changeovers"
	plansSheet       = "Plans"

	lineSheet     = "Line"
	articlesSheet = "Articles"
	downtimeSheet = "Downtime"
	progressSheet = "Progress"
	keptDataSheet = "Kept data"
)

// inputSheets lists the sheets that Read looks at. In format 1 a work list may
// have the name of a later one.
func inputSheets(format int) []string {
	names := []string{inputSheet, settingsSheet, changeoversSheet, plansSheet}
	if format >= lineFormat {
		names = append(names, lineSheet, articlesSheet, downtimeSheet, progressSheet, keptDataSheet)
	}
	return names
}

// The labels in the first column of the settings sheet.
const (
	setName       = "Name"
	setUnit       = "Unit"
	setGoal       = "Goal"
	setShop       = "Shop"
	setZero       = "Zero"
	setStart      = "Start"
	setShifts     = "Shifts"
	setHoliday    = "Holiday"
	setReady      = "Ready"
	setFrozen     = "Frozen"
	setMethod     = "Method"
	setParameter  = "Parameter"
	setSeconds    = "Time limit (s)"
	setIterations = "Iterations"
	setSeed       = "Seed"
	setCheck      = "Data check"
	setColourBy   = "Colour by"
	setBarText    = "Bar text"
	setOrdersFile = "Orders file"
	setReadWith   = "Orders read with"

	setThen            = "Next goal"
	setOvertaking      = "Overtaking"
	setChangeoverStart = "Changeover start"
	setNow             = "Now"
	setColumn          = "Text column"
)

// The labels in the first column of the plans sheet, above the orders.
const (
	planName     = "Plan"
	planMethod   = "Method"
	planHandOut  = "Hand out"
	planKept     = "Kept"
	planBound    = "Lower bound"
	planSeconds  = "Run time (s)"
	planGain     = "Gain (%)"
	planCutShort = "Cut short"
	planIgnored  = "Ignores"
	planData     = "Kept data" // the row of that sheet which holds the plan's own data
	planCheck    = "Data check"
	planList     = "List: " // before a machine's name
	planOrder    = "Order"
)

// What stands before a machine's name in the header of a job's own set-up or wait.
const (
	setupHeader = "Set-up: "
	waitHeader  = "Wait: "
)

// matrixCorner heads the second column where the changeovers are a matrix.
const matrixCorner = `From \ To`

const yes = "yes"

func yesOrBlank(holds bool) string {
	if holds {
		return yes
	}
	return ""
}

// The headers by which a filled-in work list is read as progress.
const (
	onRecordHeader    = "On record" // the status at the export
	leftOnRecord      = "Left on record"
	machineHeader     = "Machine"
	actualStartHeader = "Actual start"
	actualEndHeader   = "Actual end"
	timeLeftHeader    = "Time left"
	doneHeader        = "Done"
)
