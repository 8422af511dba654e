package sheet_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/sheet"
)

type shop struct{ draft.Draft }

func pick[T any](r *rand.Rand, from ...T) T { return from[r.IntN(len(from))] }

func randomShop(r *rand.Rand, jobs, machines int) shop {
	var s shop
	machine := pick(r, "M", "Machine ", "Máquina ", "Station ")
	job, parts := pick(r, "J", "Tür ", "PO-20", "47"), pick(r, 1.0, 1, 4, 10)
	for i := range machines {
		s.Machines = append(s.Machines, draft.Machine{Name: fmt.Sprint(machine, i+1)})
	}
	s.Jobs = make([]draft.Job, jobs)
	for j := range s.Jobs {
		s.Jobs[j].Name = fmt.Sprint(job, j+1)
		for range machines {
			s.Jobs[j].Times = append(s.Jobs[j].Times, fmt.Sprint(float64(r.IntN(999)+1)/parts))
		}
	}
	return s
}

func (s shop) rows() [][]string {
	rows := [][]string{{"Job"}}
	for _, m := range s.Machines {
		rows[0] = append(rows[0], m.Name)
	}
	for _, job := range s.Jobs {
		rows = append(rows, append([]string{job.Name}, job.Times...))
	}
	return rows
}

func (s shop) csv() string { return joinRows(s.rows()) }

func (s shop) long() string {
	rows := [][]string{{"Job", "Machine", "Time"}}
	for _, job := range s.Jobs {
		for i, m := range s.Machines {
			rows = append(rows, []string{job.Name, m.Name, job.Times[i]})
		}
	}
	return joinRows(rows)
}

func joinRows(rows [][]string) string {
	var b strings.Builder
	for _, row := range rows {
		b.WriteString(strings.Join(row, ",") + "\n")
	}
	return b.String()
}

var fieldHeaders = map[draft.Field][]string{
	draft.Quantity: {"Quantity", "Stückzahl", "Quantité", "Cantidad", "Quantidade", "Quantità", "Ilosc"},
	draft.Release: {
		"Release", "Freigabe", "Date de disponibilité", "Fecha de liberación", "Liberação", "Rilascio", "Dostepnosc",
	},
	draft.Due:    {"Due date", "Fälligkeit", "Échéance", "Fecha de entrega", "Prazo", "Scadenza", "Termin"},
	draft.Weight: {"Weight", "Gewicht", "Poids", "Peso", "Waga"},
	draft.Family: {"Family", "Familie", "Famille", "Familia", "Família", "Famiglia", "Rodzina"},
}

// addFields gives the jobs some fields, and puts their columns anywhere after the names.
func (s shop) addFields(r *rand.Rand, rows [][]string) {
	for _, field := range draft.Optional() {
		if fieldHeaders[field] == nil || r.IntN(4) > 0 {
			continue
		}
		at := 1 + r.IntN(len(rows[0]))
		inCase := pick(r, strings.ToUpper, strings.ToLower, strings.TrimSpace)
		rows[0] = slices.Insert(rows[0], at, inCase(pick(r, fieldHeaders[field]...)))
		for j := range s.Jobs {
			text := s.Jobs[j].Text(field)
			*text = fmt.Sprint(r.IntN(500) + 1)
			if field == draft.Family {
				*text = pick(r, "red", "blue")
			}
			rows[j+1] = slices.Insert(rows[j+1], at, *text)
		}
	}
}

func (s shop) addTotals(r *rand.Rand, rows [][]string) [][]string {
	sum := func(texts []string) string {
		total := 0.0
		for _, text := range texts {
			v, _ := strconv.ParseFloat(text, 64)
			total += v
		}
		return strconv.FormatFloat(total, 'g', 10, 64)
	}
	if r.IntN(3) == 0 {
		last := []string{pick(r, "Total", "SUMME", "Razem", "")}
		for _, column := range turned(rows[1:])[1:] {
			last = append(last, sum(column))
		}
		return append(rows, last)
	}
	if r.IntN(2) == 0 {
		rows[0] = append(rows[0], pick(r, "Total", "Gesamt", "Yhteensä", ""))
		for j, job := range s.Jobs {
			rows[j+1] = append(rows[j+1], sum(job.Times))
		}
	}
	return rows
}

func turned(rows [][]string) [][]string {
	columns := make([][]string, len(rows[0]))
	for _, row := range rows {
		for k, text := range row {
			columns[k] = append(columns[k], text)
		}
	}
	return columns
}

// surround adds the titles, notes and empty rows and columns of a real sheet.
func surround(r *rand.Rand, rows [][]string) [][]string {
	line := func(text string) []string { return append([]string{text}, make([]string, len(rows[0])-1)...) }
	for range r.IntN(3) {
		rows = slices.Insert(rows, r.IntN(len(rows)), line(""))
	}
	if r.IntN(2) == 0 {
		rows = slices.Insert(rows, 0, line("Plan for week 2"), line(""))
	}
	if r.IntN(2) == 0 {
		rows = append(rows, line(""), line("Checked on Monday"))
	}
	indent := make([]string, pick(r, 0, 0, 2))
	for k := range rows {
		rows[k] = slices.Concat(indent, rows[k])
	}
	return rows
}

func saveAsText(t *testing.T, r *rand.Rand, rows [][]string) []byte {
	var out bytes.Buffer
	w := csv.NewWriter(&out)
	w.Comma, w.UseCRLF = pick(r, ',', ';', '\t'), r.IntN(2) == 0
	mark := pick(r, ".", ",")
	for _, row := range rows {
		row = slices.Clone(row)
		for k := range row {
			row[k] = strings.Replace(row[k], ".", mark, 1)
		}
		_ = w.Write(row) // into memory
	}
	w.Flush()
	code := pick[encoding.Encoding](r, unicode.UTF8, unicode.UTF8BOM, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), charmap.Windows1252)
	return testshop.Must[[]byte](t)(code.NewEncoder().Bytes(out.Bytes()))
}

// However a shop is laid out and saved, it comes back the same.
func TestRoundTrip(t *testing.T) {
	for seed := range 200 {
		r := testshop.Rand(seed)
		s := randomShop(r, 3+r.IntN(10), 2+r.IntN(6))
		rows := s.rows()
		s.addFields(r, rows)
		rows = s.addTotals(r, rows)
		rows[0][0] = pick(r, "Job", "Auftrag", "ORDER NO", "")
		if r.IntN(3) == 0 {
			rows = turned(rows)
		}
		rows = surround(r, rows)
		data := saveAsText(t, r, rows)
		if seed%10 == 0 {
			data = []byte(newBook(t).put("A1", joinRows(rows)).text())
		}
		got, err := sheet.Read(t.Context(), data, sheet.Options{})
		if err != nil || outline(got.Draft) != outline(s.Draft) {
			t.Errorf("seed %d: %v\n%sgot %s\n%v", seed, err, joinRows(rows), outline(got.Draft), got.Notices)
		}
	}
}

// One spoilt time is always a fault that names its cell, never a quiet change.
func TestSpoiltCellIsNamed(t *testing.T) {
	for seed := range 200 {
		r := testshop.Rand(seed)
		rows := randomShop(r, 3+r.IntN(5), 2+r.IntN(4)).rows()
		rows[0][0] = pick(r, "Job", "")
		if r.IntN(3) == 0 {
			rows = turned(rows)
		}
		row, column := 1+r.IntN(len(rows)-1), 1+r.IntN(len(rows[0])-1)
		rows[row][column] = pick(r, "-5", "tbd", "#N/A", "15; 10", "1O", "2027-01-08", "?", "3-4")
		got, err := sheet.Read(t.Context(), saveAsText(t, r, rows), sheet.Options{})
		if want := fmt.Sprintf("cell %s%d:", sheet.ColumnName(column), row+1); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("seed %d: %v\n%sgot %s\n%v", seed, err, joinRows(rows), outline(got.Draft), got.Notices)
		}
	}
}

// Small times are sums, counts and sizes by chance. Under plain headers they are still times.
func TestSmallTimesAreNoAccident(t *testing.T) {
	for seed := range 400 {
		r := testshop.Rand(seed)
		s := randomShop(r, 1+r.IntN(6), 1+r.IntN(5))
		trades := []string{"Saw", "Drill", "Weld", "Paint", "Pack"}
		machines := pick(r, nil, nil, trades, []string{"m0", "m1", "m2", "m3", "m4"})
		for i := range min(len(machines), len(s.Machines)) {
			s.Machines[i].Name = machines[i]
		}
		first := pick(r, 'A', '1', '0', 0)
		for j, job := range s.Jobs {
			if first != 0 {
				s.Jobs[j].Name = string(first + rune(j))
			}
			for i := range job.Times {
				job.Times[i] = fmt.Sprint(r.IntN(4))
			}
		}
		got, err := sheet.Read(t.Context(), []byte(s.csv()), sheet.Options{})
		if err != nil || outline(got.Draft) != outline(s.Draft) {
			t.Errorf("seed %d: %v\n%sgot %s\n%v", seed, err, s.csv(), outline(got.Draft), got.Notices)
		}
	}
}
