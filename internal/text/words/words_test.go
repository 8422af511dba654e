package words

import (
	"strings"
	"testing"

	"flowshop/engine"
)

func TestNoPhraseHasTwoMeanings(t *testing.T) {
	for meaning, list := range vocabulary {
		for phrase := range strings.SplitSeq(list, ",") {
			if got := Exact(phrase); got != meaning {
				t.Errorf("%q is listed under %d and %d", strings.TrimSpace(phrase), meaning, got)
			}
		}
	}
}

func TestOf(t *testing.T) {
	for meaning, headers := range map[Meaning][]string{
		Due: {"due_date", "DueDate", "DATE DUE", "Job due date", "Due (h)",
			"FÄLLIGKEIT", "Faelligkeit", "Date d’échéance", "Fecha de entrega", "PRAZO", "Scadenza",
			"Termin realizacji", "Deadline [min]"},
		Release: {"Release", "release_time", "Freigabe", "Date de disponibilité", "Liberación",
			"Data de liberação", "Rilascio", "Dostępność"},
		Quantity: {"Qty.", "Order qty", "STÜCKZAHL", "Quantité", "Cantidad",
			"Quantidade", "QUANTITÀ", "ILOŚĆ", "Ilosc"},
		Weight:  {"Weight", "Gewicht", "Poids", "Peso", "Waga"},
		Family:  {"Product family", "Familie", "Famille", "Família", "Famiglia", "Rodzina"},
		Job:     {"Job ID", "Order no.", "Auftrags-Nr.", "Job \\ Machine", "Zadanie", "Jobs", "Job/Operation"},
		Time:    {"time", "processing_time", "Duration (min)", "Czas"},
		Total:   {"Total time", "SUMME", "Σ", "Total (min)"},
		Aside:   {"Weight (kg)", "Yield %", "Cost"},
		Unknown: {"M1", "Machine 3", "Widget", ""},
	} {
		for _, header := range headers {
			if got := Of(header); got != meaning {
				t.Errorf("Of(%q) = %d, want %d", header, got, meaning)
			}
		}
	}
}

func TestUnits(t *testing.T) {
	for header, want := range map[string]engine.Unit{
		"Saw (min)": engine.Minutes, "saw_h": engine.Hours,
		"Zeit in Sekunden": engine.Seconds, "Saw [min/pc]": engine.Minutes,
		"Line D": "", "Oven (S)": "", "Oven (big)": "", "Due day": "",
	} {
		if _, got := CutMeasure(header); got.Unit != want {
			t.Errorf("CutMeasure(%q) gives %q, want %q", header, got.Unit, want)
		}
	}
	for caption, want := range map[string]engine.Unit{
		"All times are in minutes.": engine.Minutes, "Unit: h": engine.Hours,
		"Czasy w godzinach": engine.Hours, "Week 2 (seconds)": engine.Seconds,
		"Second shift": "", "Plan for 5 days": "", "Made in H hall": "",
	} {
		if got := UnitIn(caption); got != want {
			t.Errorf("UnitIn(%q) = %q, want %q", caption, got, want)
		}
	}
}
