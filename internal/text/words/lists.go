//nolint:misspell // most of it is not English
package words

import "strings"

// Heading is what a header means in a list of machines, downtime or progress.
type Heading int

// The headings.
const (
	NoHeading Heading = iota
	JobHeading
	MachineHeading
	StageHeading
	CountHeading
	ShiftsHeading
	UnattendedHeading
	WaitHeading
	TransferHeading
	SetupHeading
	PerHeading
	ReadyHeading
	StartHeading
	EndHeading
	ActualStartHeading
	ActualEndHeading
	LeftHeading
	DoneHeading
)

var headings = indexOf(map[Heading]string{
	StageHeading: "stage, group, machine group, stufe, gruppe, étape, groupe, etapa, grupo, fase, gruppo, etap, grupa",
	ShiftsHeading: `shifts, own shifts, hours, own hours, working hours, working time, calendar, schicht, schichten,
		arbeitszeit, arbeitszeiten, horaires, équipes, heures de travail, turnos, horario, turni, orario, zmiany,
		godziny pracy`,
	UnattendedHeading: `unattended, unmanned, runs unattended, lights out, automatic, mannlos, unbeaufsichtigt,
		unbemannt, sans surveillance, autonome, desatendida, desatendido, sin supervisión, sem supervisão,
		non presidiata, non presidiato, bezobsługowa, bez nadzoru`,
	TransferHeading: "transfer, transfert, transferencia, trasferimento, weitergabe",
	PerHeading:      "per, times per, time per, times are, pro, je, par, por, na",
	StartHeading: `start, started, begin, from, since, down from, start time, start date, planned start, beginn, von, ab,
		début, de, du, depuis, inicio, desde, inizio, da, dal, dalle, początek, od, rozpoczęcie`,
	EndHeading: `end, ended, finish, to, until, till, down until, end time, end date, finish time, planned end, ende,
		bis, fin, à, au, jusqu'à, hasta, fim, até, fine, al, alle, koniec, do, zakończenie`,
	ActualStartHeading: `actual start, real start, start actual, ist start, ist beginn, start ist, beginn ist, début réel,
		inicio real, inizio effettivo, rzeczywisty początek`,
	ActualEndHeading: `actual end, actual finish, real end, end actual, ist ende, ende ist, fin réelle, fin real, fim real,
		fine effettiva, rzeczywisty koniec`,
	LeftHeading: `left, time left, remaining, remaining time, time remaining, to go, rest, restzeit, verbleibend, reste,
		restant, temps restant, restante, tiempo restante, tempo restante, residuo, tempo residuo, rimanente, pozostało,
		pozostały czas`,
	DoneHeading: `done, finished, complete, completed, fertig, erledigt, fait, terminé, hecho, terminado, feito, concluído,
		fatto, finito, gotowe, wykonane`,
})

var headingOfMeaning = map[Meaning]Heading{
	Job: JobHeading, Machine: MachineHeading, Step: StageHeading, Count: CountHeading, Quantity: CountHeading,
	Wait: WaitHeading, Transfer: TransferHeading, Setup: SetupHeading, Release: ReadyHeading,
}

// HeadingOf reads a header of such a list.
func HeadingOf(header string) Heading {
	name, _ := CutMeasure(header)
	if h := headings[key(Split(brackets.ReplaceAllString(name, "")))]; h != NoHeading {
		return h
	}
	if MayBeWait(name) {
		return WaitHeading
	}
	if first, _, _ := strings.Cut(Plain(name), " "); Of(header) == Unknown && numberOf[first] && !Has(name, Aside) {
		return CountHeading // of things that are not known
	}
	if Of(header) == Quantity && (Exact(name) != Quantity || IsBatchSize(name)) {
		return NoHeading
	}
	return headingOfMeaning[Of(header)]
}
