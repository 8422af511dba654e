package sheet_test

import (
	"encoding/json"
	"fmt"
	"reflect"
	"testing"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/sheet"
)

var inMinutesFromMonday = sheet.Options{Unit: engine.Minutes, Standing: &draft.Draft{Start: "2027-01-04 08:00"}}

func wantRows[T any](t *testing.T, got sheet.Listing[T], err error, want ...T) {
	t.Helper()
	if err != nil || !reflect.DeepEqual(got.Rows, want) {
		t.Errorf("got %+v, %v\nwant %+v\nnotices %v", got.Rows, err, want, got.Notices)
	}
}

func TestReadLine(t *testing.T) {
	want := []draft.Machine{
		{Name: "Saw", Count: "1", Setup: "7.5", Per: "100"},
		{Name: "Oven", Count: "2", Shifts: "Mon-Fri 06:00-22:00", Unattended: "yes", Wait: "2 h", Transfer: "20"},
	}
	for _, text := range []string{
		"machine,count,shifts,unattended,wait,transfer,setup,per\n" +
			"Saw,1,,,,,7.5,100\nOven,2,Mon-Fri 06:00-22:00,yes,2h,20,,\n",
		"Linie 1\n\nPro;Rüstzeit [min];Maschine;Anzahl;Schichten;Mannlos;Wartezeit (h);Weitergabemenge\n" +
			"100;7,5;Saw;1;;;;\n;;Oven;2;Mon-Fri 06:00-22:00;yes;2;20\n",
		",Saw,Oven\nCount,1,2\nShifts,,Mon-Fri 06:00-22:00\nUnattended,,yes\n" +
			"Wait,,2 h\nTransfer,,20\nSet-up,7.5,\nPer,100,\n",
		workbookOf(t, "## Times\nJob,Saw,Oven\nA,3,2\n## Line\nName,Count,Shifts,Unattended,Wait,Transfer,Setup,Per\n"+
			"Saw,1,,,,,7.5,100\nOven,2,Mon-Fri 06:00-22:00,yes,2 h,20"),
	} {
		got, err := sheet.ReadLine(t.Context(), []byte(text), inMinutesFromMonday)
		wantRows(t, got, err, want...)
	}
	got, err := sheet.ReadLine(t.Context(), []byte("machine,count,wiat\nSaw,1,5\nOven,2,\n"), sheet.Options{})
	if err != nil || got.Cell(1, draft.Count) != "B3" || got.Cell(0, draft.Shifts) != "A2" {
		t.Errorf("the count is in %s: %v", got.Cell(1, draft.Count), err)
	}
	wantParts(t, fmt.Sprint(got.Notices), `column C ("wiat")`)
	_, err = sheet.ReadLine(t.Context(), []byte("machine,count,wait\nSaw,0,5\n,2,soon\n"), sheet.Options{})
	wantParts(t, fmt.Sprint(err), "cell B2|cell A3|cell C3")
}

func TestReadDowntime(t *testing.T) {
	for _, text := range []string{
		"machine,from,to\nPress,2027-01-06 10:00,2027-01-06 14:00\n,2027-01-08,2027-01-08\n",
		"Von;Bis;Maschine;Bemerkung\n06.01.2027 10:00;06.01.2027 14:00;Press;Öl\n08.01.2027;08.01.2027;;Inventur\n",
		"Resource,Start,End\nPress,01/06/2027 10:00,01/06/2027 2:00 PM\n,01/08/2027,01/08/2027\n",
	} {
		got, err := sheet.ReadDowntime(t.Context(), []byte(text), inMinutesFromMonday)
		wantRows(t, got, err,
			draft.Downtime{Machine: "Press", From: "2027-01-06 10:00", To: "2027-01-06 14:00"},
			draft.Downtime{From: "2027-01-08", To: "2027-01-08"})
	}
	_, err := sheet.ReadDowntime(t.Context(), []byte("machine,from,to\nPress,120,later\n"), sheet.Options{})
	wantParts(t, fmt.Sprint(err), "cell C2")
}

func TestReadProgress(t *testing.T) {
	const text = "job,machine,start,end,left\nA,Saw,0,120,\nA,Drill,120,,3 h\nB,Saw,,done,\nC,Saw,,,\n"
	got, err := sheet.ReadProgress(t.Context(), []byte(text), inMinutesFromMonday)
	wantRows(t, got, err,
		draft.Progress{Job: "A", Machine: "Saw", Start: "0", End: "120"},
		draft.Progress{Job: "A", Machine: "Drill", Start: "120", Left: "3 h"},
		draft.Progress{Job: "B", Machine: "Saw", End: draft.Done},
		draft.Progress{Job: "C", Machine: "Saw"})
}

func TestWorkListsComeBackAsProgress(t *testing.T) {
	const header = "No.,Job,Start,End,Actual start,Actual end,Time left,Done\n"
	lists := workbookOf(t, "## Operations\nJob,Machine,Start,End\nA,Saw,0,3\n"+
		"## Saw\nSaw\n"+header+
		"1,A,2027-01-04 22:00,2027-01-04 23:30,22:10,0:15\n2,B,2027-01-05 08:00,2027-01-05 09:00,,,20,x\n"+
		"3,C,2027-01-05 09:00,2027-01-05 10:00\n"+
		"## Drill 1\nDrill/1\n"+header+"1,A,2027-01-05 08:00,2027-01-05 12:00,8:30,,45")
	got, err := sheet.ReadProgress(t.Context(), []byte(lists), inMinutesFromMonday)
	wantRows(t, got, err,
		draft.Progress{Job: "A", Machine: "Saw", Start: "2027-01-04 22:10", End: "2027-01-05 00:15"},
		draft.Progress{Job: "B", Machine: "Saw", End: draft.Done},
		draft.Progress{Job: "A", Machine: "Drill/1", Start: "2027-01-05 08:30", Left: "45"})
	if cell := got.Cell(2, draft.ProgressLeft); cell != "Drill 1!G3" {
		t.Errorf("the time left is in %s", cell)
	}
}

func TestOrdersNeedOnlyAnArticleAndAQuantity(t *testing.T) {
	const times = "No.,Article,Saw (min),Drill (min)\n1,Door,3,2\n2,Shelf,1,4\n"
	line := testshop.Must[*sheet.Reading](t)(sheet.ReadArticles(t.Context(), []byte(times), sheet.Options{})).Draft
	if got := outline(line); got != "Saw Drill [min]; article Door 3 2; article Shelf 1 4" {
		t.Fatalf("the articles are %s", got)
	}
	o := sheet.Options{Standing: &line}
	run(t, []example{
		{
			name: "no names", text: "Article,Qty\ndoor,10\nDoor,5\nPeg,1\n", options: o, notices: `"Peg"`,
			want: "[min]; Door quantity=10 article=Door; Door (2) quantity=5 article=Door; Peg quantity=1 article=Peg",
		},
		{
			name: "unknown headers", text: "Kenn;Ding;Wieviel\nK1;Door;10\nK2;Shelf;5\n", options: o, notices: "Wieviel",
			want: "[min]; K1 quantity=10 article=Door; K2 quantity=5 article=Shelf",
		},
		{
			name: "some have times of their own", text: "Order,Article,Saw,Drill\n1,Door,,\n2,Peg,7,8\n", options: o,
			want: "Saw Drill; 1 article=Door; 2 7 8 article=Peg",
		},
	})
}

func TestTomorrowsFileIsReadAsLastTime(t *testing.T) {
	const monday = "Stock,9\nJob,Saw,Bays,Drill,Due\nA,3,2,2,01/02/2027\nB,1,1,4,01/03/2027\nSpare,9,9,9,\nAll,1,1,1,\n"
	o := sheet.Options{Range: "A2:E5", Dates: sheet.MonthFirst}
	for _, c := range [][2]string{{"role", "C=ignore"}, {"row", "5=ignore"}, {"column-unit", "B=h"}, {"unit", "min"}} {
		if err := o.Set(c[0], c[1]); err != nil {
			t.Fatal(err)
		}
	}
	r := testshop.Must[*sheet.Reading](t)(sheet.Read(t.Context(), []byte(monday), o))
	var saved sheet.Options
	if err := json.Unmarshal(testshop.Must[[]byte](t)(json.Marshal(r.AsLastTime())), &saved); err != nil {
		t.Fatal(err)
	}
	run(t, []example{
		{
			name: "more rows, and the columns moved", options: saved,
			text: "Stock,7\nJob,Bays,Saw,Drill,Due\nC,2,5,7,01/04/2027\nD,1,2,2,\nE,1,1,3,\nSpare,9,9,9,\nAll,1,1,1,\n",
			want: "Saw Drill [min]; C 5 h 7 due=2027-01-04; D 2 h 2; E 1 h 3",
		},
		{
			name: "a column is gone, and the dates say otherwise", options: saved,
			text: "Stock,7\nJob,Saw,Drill,Due\nC,5,7,13/01/2027\n",
			want: "Saw Drill [min]; C 5 h 7 due=2027-01-13",
		},
	})
}
