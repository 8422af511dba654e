package project_test

import (
	"bytes"
	"encoding/json"
	"os"
	"reflect"
	"strings"
	"testing"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// formatOne is what testdata/format1.flowshop holds. That file stands for the
// documents that people have saved: never write it again.
func formatOne() project.Document {
	order := []string{"Gate", `Door 32"`, "Sküle, [large]"}
	return project.Document{
		Draft: draft.Draft{
			Name:      "Week 2 <paint & pack>",
			Unit:      engine.Minutes,
			Shop:      engine.Blocking,
			Zero:      engine.Bypass,
			Objective: engine.Tardiness,
			Start:     "2027-01-08 08:00",
			Shifts:    "Mon-Fri 08:00-12:00,13:00-16:00; Sat 22:00-02:00",
			Holidays:  []string{"2027-01-11"},
			Frozen:    []string{"Gate"},
			Machines:  []draft.Machine{{Name: "Blast"}, {Name: "Booth", Ready: "2027-01-08 09:00"}, {Name: "Pack", Ready: "15"}},
			Jobs: []draft.Job{
				{Name: order[2], Times: []string{"1:30", "7,7", "0"}, Due: "-30", Family: "black"},
				{Name: order[0], Times: []string{"2 h", "", "0:01:30"}, Due: "2027-01-08", Family: "black"},
				{
					Name:     order[1],
					Times:    []string{"4.5", "6", "90 s"},
					Quantity: "40",
					Release:  "2027-01-08 10:30",
					Due:      "2027-01-08 15:00",
					Weight:   "2.5",
					Family:   "white",
					Note:     "Ring first\nC:\\orders\\{7}\\",
				},
				{Name: "Not yet known", Times: []string{"", "", ""}},
			},
			Changeovers: []draft.Changeover{
				{
					From: "*",
					To:   "*",
					Time: "5",
				},
				{Machine: "Booth", From: "black", To: "white", Time: "45"},
				{Machine: "Blast", To: "Gate", Time: "10"},
			},
		},
		Settings: project.Settings{
			Methods: []string{
				"best",
				"p-gah",
			},
			Values:     map[string]engine.Values{"p-gah": {"population": "30"}},
			Seconds:    2.5,
			Iterations: 1000,
			Seed:       7,
		},
		Plans: []project.Plan{
			{
				Name:     "Palmer",
				Method:   "palmer",
				Order:    order,
				Bound:    100.5,
				Seconds:  0.25,
				Gain:     1.5,
				Ignored:  []string{"blocking"},
				CutShort: true,
			},
			{Name: "My plan", Order: []string{order[0], order[2], order[1]}, Kept: true, HandOut: true},
			{Name: "Last week", Order: []string{"Fence"}, OutOfDate: true},
		},
	}
}

func saved(t *testing.T) []byte {
	return testshop.Must[[]byte](t)(os.ReadFile("testdata/format1.flowshop"))
}

func written(t *testing.T, doc project.Document) []byte {
	var out bytes.Buffer
	if err := project.Write(&out, doc); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func read(t *testing.T, data []byte) project.Document {
	t.Helper()
	return testshop.Must[project.Document](t)(project.Read(data))
}

func TestFormatOneKeepsItsMeaning(t *testing.T) {
	fromNotepad := append([]byte("\uFEFF"), bytes.ReplaceAll(saved(t), []byte("\n"), []byte("\r\n"))...)
	for _, data := range [][]byte{saved(t), fromNotepad, written(t, formatOne())} {
		if doc := read(t, data); !reflect.DeepEqual(doc, formatOne()) || !project.Detect(data) {
			t.Fatalf("read %+v from %s", doc, data)
		}
	}
	in := testshop.Must[*engine.Instance](t)(formatOne().Draft.Build())
	s := testshop.Time(t, in, testshop.Must[engine.Sequence](t)(in.Sequence(formatOne().Plans[1].Order)))
	// The door is blasted from 225 to 405 min, sprayed until 645 and packed at
	// 705: 420 on Friday, 240 on Saturday night, and 45 after the holiday.
	end, tardiness := draft.FormatDate(in.EndAt(s.Makespan)), in.Scale().Units(s.Tardiness)
	if end != "2027-01-12 08:45" || tardiness != 227.7+30+2.5*(705-360) {
		t.Errorf("the plan ends %s with a tardiness of %g", end, tardiness)
	}
}

// The checksum covers the marshalled draft, so a field that is always written
// would cost every saved document its bounds.
func TestLaterFieldsLeaveOldChecksumsAlone(t *testing.T) {
	empty := draft.Draft{Machines: []draft.Machine{{}}, Jobs: []draft.Job{{}}, Changeovers: []draft.Changeover{{}}}
	const want = `{"machines":[{"name":""}],"jobs":[{"name":"","times":null}],` +
		`"changeovers":[{"from":"","to":"","time":""}]}`
	if got := testshop.Must[[]byte](t)(json.Marshal(empty)); string(got) != want {
		t.Errorf("an empty draft is written as %s", got)
	}
	if again := written(t, read(t, saved(t))); !bytes.Equal(again, saved(t)) {
		t.Errorf("format 1 is saved again as %s", again)
	}
}

func TestPlansSurviveSavingWithAFaultyCell(t *testing.T) {
	doc := read(t, saved(t))
	in := testshop.Must[*engine.Instance](t)(doc.Draft.Build())
	doc.Review(in)
	doc.Draft.Jobs[0].Times[0] = "soon"
	doc.Review(nil)
	doc = read(t, written(t, doc))
	if !doc.Plans[0].OutOfDate {
		t.Error("a plan fits data with a fault")
	}
	doc.Review(in)
	if p := doc.Plans; p[0].OutOfDate || p[1].OutOfDate || !p[2].OutOfDate || p[0].Bound != 100.5 {
		t.Errorf("with the cell mended the plans are %+v", p)
	}
}

func TestUnfinishedWorkIsSavedAsTyped(t *testing.T) {
	for _, d := range []draft.Draft{
		{},
		{Machines: []draft.Machine{}, Jobs: []draft.Job{{Name: "[]", Times: []string{}}}},
		{Machines: []draft.Machine{{}}, Jobs: []draft.Job{{Times: []string{"about 7"}, Due: "soon"}}},
	} {
		if got := read(t, written(t, project.Document{Draft: d})).Draft; !reflect.DeepEqual(got, d) {
			t.Errorf("%+v came back as %+v", d, got)
		}
	}
}

func TestEditedProblemLosesItsBounds(t *testing.T) {
	edited := read(t, bytes.Replace(saved(t), []byte(`"2 h"`), []byte(`"1 h"`), 1))
	if len(edited.Plans) != 3 || edited.Plans[0].Bound != 0 {
		t.Errorf("the plans are %+v", edited.Plans)
	}
	// Bytes that are no text cannot be saved as they are, but nothing was edited.
	doc := formatOne()
	doc.Draft.Name = "\xff"
	if got := read(t, written(t, doc)).Plans[0].Bound; got != doc.Plans[0].Bound {
		t.Errorf("the bound became %g", got)
	}
}

func TestBadDocuments(t *testing.T) {
	edited := func(old, with string) string { return strings.Replace(string(saved(t)), old, with, 1) }
	for data, want := range map[string]string{
		"":                                      "not a Flowshop document",
		"Job,Saw\nA,3":                          "not a Flowshop document",
		"[1]":                                   "not a Flowshop document",
		`{"version":1}`:                         "not a Flowshop document",
		`{"format":"flowshop"}`:                 "not a Flowshop document",
		`{"format":"flowshop","version":"one"}`: "line 1: version has the wrong kind of value (string)",

		`{"format":"flowshop","version":3,"instance":[]}`: "saved by a newer Flowshop (format 3",

		edited(`"unit":`, `"unit"`):   "damaged at line 6",
		edited(`"4.5"`, `4.5`):        "instance.jobs.times has the wrong kind of value (number)",
		edited(`"4.5",`, ``):          `job "Door 32\"" has 2 times for 3 machines`,
		string(saved(t)) + "\x00\x00": "damaged at line",

		edited(`{"name":"Blast"}`, strings.Repeat("{},", engine.MaxMachines)+"{}"): "past the limit",
	} {
		if _, err := project.Read([]byte(data)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q gives %v, want an error with %q", data, err, want)
		}
	}
}

func TestCutOffDocumentIsNeverOpened(t *testing.T) {
	data := bytes.TrimSpace(saved(t))
	for length := 1; length < len(data); length++ {
		if _, err := project.Read(data[:length]); err == nil || !strings.Contains(err.Error(), "damaged at line") {
			t.Fatalf("the first %d bytes give %v", length, err)
		}
	}
}
