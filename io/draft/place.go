package draft

import "fmt"

// The words for the place of a fault, by what they take.
var (
	jobPlaces = map[Field]string{
		Quantity: "Quantity of %s", Release: "Release of %s", Due: "Due of %s", Weight: "Weight of %s",
		JobArticle: "Article of %s",
	}
	operationPlaces = map[Field]string{JobTime: "%s on %s", JobSetup: "Set-up of %s on %s", JobWait: "Wait of %s after %s"}
	articlePlaces   = map[Field]string{ArticleTime: "Article %s on %s", ArticleSetup: "Set-up of article %s on %s"}
	machinePlaces   = map[Field]string{
		Ready: "Ready time of %s", Stage: "Stage of %s", Count: "Count of %s", OwnShifts: "Shifts of %s",
		Unattended: "Unattended of %s", Wait: "Wait after %s", Transfer: "Transfer batch of %s",
		Setup: "Set-up of %s", Per: "Per of %s",
	}
	rowPlaces = map[Field]string{
		JobName: "row %d", ChangeoverTime: "Changeover %d", ArticleName: "Article %d",
		DowntimeMachine: "Machine of downtime %d", DowntimeFrom: "Start of downtime %d", DowntimeTo: "End of downtime %d",
		ProgressJob: "Job of progress %d", ProgressMachine: "Machine of progress %d",
		ProgressStart: "Start of progress %d", ProgressEnd: "End of progress %d", ProgressLeft: "Time left of progress %d",
	}
	linePlaces = map[Field]string{Start: "Start", Shifts: "Shifts", Holidays: "Holidays", Now: "Now"}
)

// place says in words where a fault lies.
func (d Draft) place(f Fault) string {
	machine := func() string {
		if f.Member {
			return d.Members[f.Row].Name
		}
		return columnName(d.Machines[f.Machine], f.Machine)
	}
	switch field := f.Field; {
	case field == MachineName:
		return fmt.Sprintf("machine %d", f.Machine+1)
	case jobPlaces[field] != "":
		return fmt.Sprintf(jobPlaces[field], d.jobName(f.Row))
	case operationPlaces[field] != "":
		return fmt.Sprintf(operationPlaces[field], d.jobName(f.Row), machine())
	case articlePlaces[field] != "":
		return fmt.Sprintf(articlePlaces[field], d.Articles[f.Row].Name, machine())
	case machinePlaces[field] != "":
		return fmt.Sprintf(machinePlaces[field], machine())
	case rowPlaces[field] != "":
		return fmt.Sprintf(rowPlaces[field], f.Row+1)
	default:
		return linePlaces[field]
	}
}
