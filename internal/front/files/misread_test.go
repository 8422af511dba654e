package files_test

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"flowshop/engine"
	"flowshop/internal/front/files"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/sheet"
)

func listed(t *testing.T, d draft.Draft) (*engine.Instance, *engine.Schedule) {
	in := testshop.Must[*engine.Instance](t)(d.Build())
	var order engine.Sequence
	for j := range in.NumJobs() {
		order = append(order, j)
	}
	return in, testshop.Must[*engine.Schedule](t)(engine.Timetable(in, order))
}

// summary gives the first job, the number of jobs, the line, and the makespan in the listed order.
func summary(t *testing.T, d draft.Draft) string {
	in, s := listed(t, d)
	makespan := in.Scale().Units(s.Makespan)
	text := fmt.Sprint(in.Job(0).Name, " of ", in.NumJobs(), ": ", sheet.DescribeLine(d), ": ", makespan)
	return strings.TrimSpace(text + " " + string(d.Unit))
}

func TestSheetsThatAreEasilyMisread(t *testing.T) {
	for name, want := range map[string]string{
		"in_hours_row.csv":              "A of 2: Cut → Weld: 270",
		"rate_m_per_min.csv":            "A of 2: Print → Slit: 5.5 min",
		"rate_per_hour.csv":             "A of 2: Cut → Bend: 5.5 h",
		"rate_spanish.csv":              "A of 2: Sierra → Prensa: 5.5 h",
		"base_quantity.csv":             "A of 2: Cut → Fold: 110",
		"per_100.csv":                   "A of 2: Cut → Fold: 110 min",
		"per_batch.csv":                 "A of 2: Mix → Oven: 175 min",
		"parallel_two_headers.csv":      "A of 2: Saw → Baking (Oven 1 | Oven 2): 8",
		"parallel_x2.csv":               "A of 2: Cut → Oven x2: 8",
		"stage_and_machine_number.csv":  "Product 1 of 2: G0 → G1 (G1 1 | G1 2): 8",
		"length.csv":                    "Door of 3: Saw → Drill: 16",
		"other_numbers.csv":             "A of 3: Cut → Weld: 13",
		"queue_time.csv":                "A of 3: Paint → wait → Pack: 14 h",
		"qty_thousands_text.xlsx":       "A of 2: Saw → Paint: 1535 min",
		"machine_case.csv":              "A of 2: SAW → Drill: 11",
		"merged_total_label.xlsx":       "1 of 3: M1 → M2 → M3: 295 min",
		"first_sheet_is_machines.xlsx":  "A of 2: M1 → M2: 9",
		"job_type_header.csv":           "A of 2: M1 → M2: 9",
		"operation_id_as_machine.csv":   "1 of 2: Cut → Paint → Pack: 14",
		"setup_long.csv":                "A of 1: Saw → Drill: 330",
		"setup_wide.csv":                "A of 1: Saw: 230",
		"changeovers_second_sheet.xlsx": "A of 2: Saw → Drill: 29",
		"load_station.csv":              "A of 2: Load → End mill → Deburr: 15",
		"job_slash_operation.csv":       "1 of 4: 1 → 2 → 3: 26",
		"sum_by_chance.csv":             "A of 5: Shear → Oven → Press → Roller: 59",
		"unit_m_label.csv":              "A of 2: Lathe → Press: 90 min",
		"number_then_name.csv":          "Cover of 3: Odlewanie → Toczenie: 24",
		"formulas_stored_as_zero.xlsx":  "A of 3: Saw → Drill → Paint: 25",
		"order_numbers_padded.xlsx":     "00007 of 3: Saw → Drill: 15",
		"order_numbers_prefixed.xlsx":   "WO-0007 of 3: Saw → Drill: 15",
		"iso_durations.xlsx":            "A of 2: Saw → Drill: 1770 min",
		"html_fragment.xls":             "A of 2: Saw → Drill: 9",
		"mhtml.xls":                     "A of 2: Saw → Drill: 9",
		"copied_marker_name.xlsx":       "A of 3: Saw → Drill: 15",
		"utf16_parts.xlsx":              "A of 3: Saw → Drill: 15",
		"job_named_total.csv":           "Door of 3: Saw → Drill: 18",
	} {
		t.Run(name, func(t *testing.T) {
			opened := open(t, "testdata/"+name, sheet.Options{})
			if got := summary(t, opened.Document.Draft); got != want {
				t.Errorf("got %s, want %s\n%v", got, want, opened.Notices)
			}
			if name == "sum_by_chance.csv" && len(opened.Notices) > 0 {
				t.Errorf("needless notices: %v", opened.Notices)
			}
		})
	}
	for name, want := range map[string]string{"date_serial.csv": "2027-01-08", "iso_date.xlsx": "2027-01-11"} {
		if due := open(t, "testdata/"+name, sheet.Options{}).Document.Draft.Jobs[0].Due; due != want {
			t.Errorf("%s is due %s, want %s", name, due, want)
		}
	}
	cut := open(t, "testdata/in_hours_row.csv", sheet.Options{Unit: engine.Minutes, Range: "A1:C3"})
	if got := summary(t, cut.Document.Draft); got != "A of 2: Cut → Weld: 270 min" {
		t.Errorf("a row in hours below the range gives %s", got)
	}
}

func open(t *testing.T, path string, o sheet.Options) files.Opened {
	t.Helper()
	return testshop.Must[files.Opened](t)(files.Open(t.Context(), path, nil, o))
}

func TestASheetIsNamedAfterTheFile(t *testing.T) {
	const path = "testdata/changeovers_second_sheet.xlsx"
	for _, input := range []string{path, path + "#Setups", path + "#2"} {
		table, err := files.Changeovers(t.Context(), input, engine.NoUnit)
		if err != nil || !slices.Contains(table.Rows, draft.Changeover{From: "A", To: "B", Time: "20"}) {
			t.Errorf("%s gives %v, %v", input, table.Rows, err)
		}
	}
	if got := summary(t, open(t, path+"#times", sheet.Options{}).Document.Draft); got != "A of 2: Saw → Drill: 9" {
		t.Errorf("the times alone give %s", got)
	}
	_, err := files.Changeovers(t.Context(), path+"#Other", engine.NoUnit)
	if !strings.Contains(fmt.Sprint(err), "Times, Setups") {
		t.Errorf("a sheet that is not there gives %v", err)
	}
}

func TestFilesFromFactories(t *testing.T) {
	dir := testshop.External(t, "factory")
	for _, c := range []struct {
		name                   string
		options                sheet.Options
		jobs, stages, machines int
		makespan               float64 // 0 if its source gives none
	}{
		{"rates_orders_stations.xlsx", sheet.Options{Several: sheet.Alternatives}, 272, 11, 23, 0},
		{"three_header_rows.xlsx", sheet.Options{}, 200, 3, 6, 0},
		{"totals_in_hours.xlsx", sheet.Options{}, 30, 23, 23, 12121},
		{"cycle_times_long.xlsx", sheet.Options{}, 11, 17, 74, 0}, // one of ten products has two part numbers
		{"machines_jobs_routings.xlsx", sheet.Options{}, 11, 23, 23, 0},
		{"setups_on_second_sheet.xlsx", sheet.Options{}, 8, 10, 10, 0},
		{"setups_on_second_sheet.xlsx", sheet.Options{Join: []string{sheet.JoinNone}}, 8, 10, 10, 5840},
		{"operation_id_and_section.csv", sheet.Options{}, 3, 5, 5, 16},
	} {
		in, s := listed(t, open(t, filepath.Join(dir, c.name), c.options).Document.Draft)
		makespan := in.Scale().Units(s.Makespan)
		got := []int{in.NumJobs(), len(in.Stages()), in.NumMachines()}
		if !slices.Equal(got, []int{c.jobs, c.stages, c.machines}) || cmp.Or(c.makespan, makespan) != makespan {
			t.Errorf("%s has %v jobs, stages and machines, and ends at %v", c.name, got, makespan)
		}
	}
}

func TestPublishedLayoutsOfLinesGiveTheSameAsTheirTables(t *testing.T) {
	dir := testshop.External(t, "lines")
	for original, table := range map[string]string{
		"carlier-neron/j10c5c1.txt":                      "hybrid/cn_j10c5c1.csv",
		"fernandez-viagas-framinan/instancia_40_5_3.txt": "hybrid/ff_40x5_3.csv",
		"naderi-hybrid/181.txt":                          "hybrid/nrr_50x10_181.csv",
		"naderi-nonpermutation/3.txt":                    "nonpermutation/ta003.csv",
		"naderi-tardiness/1.txt":                         "tardiness/vrm_50x10_T0.2_R0.2_1.csv",
		"plant-cases/real2.txt":                          "hybrid/real2_12x4.csv",
		"steel-casting/pr00_pt.csv":                      "hybrid/scc_pr00.csv",
	} {
		describe := func(path string) string {
			in, s := listed(t, open(t, filepath.Join(dir, path), sheet.Options{}).Document.Draft)
			return fmt.Sprint(in.NumJobs(), len(in.Stages()), in.NumMachines(), s.Makespan, s.Value(engine.Tardiness))
		}
		if got, want := describe("original/"+original), describe(table); got != want {
			t.Errorf("%s gives %s, and its table %s", original, got, want)
		}
	}
}
