package draft

// Field names a kind of cell. The values are the headers used in files.
type Field string

// The fields of a job.
const (
	JobName  Field = "Job"
	JobTime  Field = "Time"
	Quantity Field = "Quantity"
	Release  Field = "Release"
	Due      Field = "Due"
	Weight   Field = "Weight"
	Family   Field = "Family"
	Note     Field = "Note"

	JobArticle Field = "Article"
	JobSetup   Field = "Job set-up"
	JobWait    Field = "Job wait"
)

// The fields of the line.
const (
	MachineName    Field = "Machine"
	Ready          Field = "Ready"
	Start          Field = "Start"
	Shifts         Field = "Shifts"
	Holidays       Field = "Holidays"
	ChangeoverTime Field = "Changeover"

	ChangeoverStart Field = "Changeover start"
	Goal            Field = "Goal"
	Now             Field = "Now"
)

// The further fields of a machine.
const (
	Stage      Field = "Stage"
	Count      Field = "Count"
	OwnShifts  Field = "Own shifts"
	Unattended Field = "Unattended"
	Wait       Field = "Wait"
	Transfer   Field = "Transfer"
	Setup      Field = "Set-up"
	Per        Field = "Per"
)

// The fields of the tables of articles, downtime and progress.
const (
	ArticleName  Field = "Article name"
	ArticleTime  Field = "Article time"
	ArticleSetup Field = "Article set-up"

	DowntimeMachine Field = "Downtime machine"
	DowntimeFrom    Field = "Downtime from"
	DowntimeTo      Field = "Downtime to"

	ProgressJob     Field = "Progress job"
	ProgressMachine Field = "Progress machine"
	ProgressStart   Field = "Progress start"
	ProgressEnd     Field = "Progress end"
	ProgressLeft    Field = "Progress left"
)

// Optional lists a job's optional fields in the order they are shown.
func Optional() []Field { return []Field{Quantity, Release, Due, Weight, Family, Note} }

// Text returns the job's name, article or one of its optional fields, to read or set.
// It is nil for any other field.
func (j *Job) Text(f Field) *string {
	switch f {
	case JobName:
		return &j.Name
	case Quantity:
		return &j.Quantity
	case Release:
		return &j.Release
	case Due:
		return &j.Due
	case Weight:
		return &j.Weight
	case Family:
		return &j.Family
	case Note:
		return &j.Note
	case JobArticle:
		return &j.Article
	default:
		return nil
	}
}

// Text returns one of the machine's fields, to read or set. It is nil for a
// field that a machine does not have.
func (m *Machine) Text(f Field) *string {
	switch f {
	case MachineName:
		return &m.Name
	case Ready:
		return &m.Ready
	case Stage:
		return &m.Stage
	case Count:
		return &m.Count
	case OwnShifts:
		return &m.Shifts
	case Unattended:
		return &m.Unattended
	case Wait:
		return &m.Wait
	case Transfer:
		return &m.Transfer
	case Setup:
		return &m.Setup
	case Per:
		return &m.Per
	default:
		return nil
	}
}
