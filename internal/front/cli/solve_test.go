package cli_test

import (
	"fmt"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"flowshop/engine/methods"
)

const twoJobs = "Job,Saw,Drill\nA,3,2\nB,1,4\n"

// holds reports the first place at which got lacks or contradicts want. Got may have more fields.
func holds(got, want any, place string) error {
	switch want := want.(type) {
	case map[string]any:
		fields, _ := got.(map[string]any)
		for name, value := range want {
			if err := holds(fields[name], value, place+"."+name); err != nil {
				return err
			}
		}
		return nil
	case []any:
		if items, ok := got.([]any); ok && len(items) == len(want) {
			for k := range want {
				if err := holds(items[k], want[k], fmt.Sprint(place, "[", k, "]")); err != nil {
					return err
				}
			}
			return nil
		}
	default:
		if _, isNumber := got.(float64); got == want || want == "any number" && isNumber {
			return nil
		}
	}
	return fmt.Errorf("%s is %v, want %v", place, got, want)
}

func TestSolve_JSONKeepsItsFields(t *testing.T) {
	inFolder(t, map[string]string{"week 2.csv": twoJobs})
	got := succeed(t, "", `solve "week 2.csv" --unit min --method neh --json`)
	const want = `{"instance": {"name": "week 2", "unit": "min", "jobs": ["A", "B"], "machines": ["Saw", "Drill"],
		"times": [[3, 2], [1, 4]]},
		"notices": [],
		"results": [{"method": "neh", "sequence": ["B", "A"], "objective": 7, "makespan": 7, "flowtime": 12, "tardiness": 0,
			"lower_bound": 7, "optimal": true, "seconds": "any number", "operations": [
				{"job": "B", "machine": "Saw", "start": 0, "end": 1}, {"job": "B", "machine": "Drill", "start": 1, "end": 5},
				{"job": "A", "machine": "Saw", "start": 1, "end": 4}, {"job": "A", "machine": "Drill", "start": 5, "end": 7}]}]}`
	if err := holds(decode[any](t, got), decode[any](t, want), ""); err != nil {
		t.Error(err)
	}
}

func TestSolve_Taillard(t *testing.T) {
	var got []string
	for _, r := range solve(t, "", "ta001 --method palmer,cds,neh,best --iterations 2000").Results {
		got = append(got, fmt.Sprint(r.Method, " ", r.Makespan))
	}
	if want := []string{"palmer 1384", "cds 1390", "neh 1286", "best 1278"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestSolve_ShopRules(t *testing.T) {
	inFolder(t, map[string]string{
		"any.csv":  "machine,from,to,time\n,*,*,5\n",
		"pair.csv": "machine,from,to,time\nBooth,white,black,1\nBooth,black,white,9\n",
	})
	const (
		zeros   = "Job,Saw,Drill,Paint\nA,1,10,0\nB,1,0,10\n"
		three   = "Job,Saw,Drill\nA,1,5\nB,1,1\nC,5,1\n"
		crossed = "Job,Saw,Drill\nA,5,1\nB,1,5\n"
		colours = "Job,Booth,Family\nA,2,red\nB,2,blue\nC,2,red\n"
		weekday = `-m given --unit h --shifts "Mon-Fri 08:00-16:00" --start "2027-01-08 08:00"`
	)
	for _, c := range []struct {
		table, flags string
		objective    float64
		ends         string
	}{
		{zeros, "-m given", 21, ""},
		{zeros, "-m given --zero bypass", 12, ""},
		{three, "-m given --shop permutation", 8, ""},
		{three, "-m given --shop blocking", 12, ""},
		{three, "-m given --shop no-wait", 12, ""},
		{three, "-m given --order C,B,A", 12, ""},
		{three, "--objective flowtime", 17, ""},
		{"Job,Saw,Drill,Due\nA,3,2,-4\n", "--objective tardiness", 9, ""},
		{"Job,Saw,Quantity,Release\nA,1.5,3,2\n", "-m given", 6.5, ""},
		{crossed, "--freeze A", 11, ""},
		{crossed, "--threads 2 --time 5s", 7, ""},
		{colours, "-m given --changeovers any.csv", 16, ""},
		{colours, "--changeovers any.csv", 11, ""},
		{"Job,Booth,Family\nA,2,black\nB,2,white\n", "--changeovers pair.csv", 5, ""},
		{"Job,Saw\nA,12\n", weekday, 12, "2027-01-11T12:00:00"},
		{"Job,Saw\nA,12\n", weekday + " --holiday 2027-01-11 --holiday 2027-01-12", 12, "2027-01-13T12:00:00"},
		{"Job,Saw\nA,2\n", `--unit h --start "2027-01-08 12:00" ` +
			`--shifts "Mon-Fri 08:00-13:00,14:00-17:00; Sat 08:00-12:00"`,
			2, "2027-01-08T15:00:00"},
		{"Job,Saw\nA,6\n", `--unit h --start "2027-01-08 20:00" --shifts "Mon-Fri 20:00-04:00"`, 6, "2027-01-09T02:00:00"},
		{"1,2,3\n4,5,6\n", "-m given --jobs-in rows", 16, ""},
		{"1,5,1\n4,1,6\n", "-m given --jobs-in columns", 13, ""},
	} {
		r := solve(t, c.table, "- "+c.flags).Results[0]
		if ends := r.Operations[len(r.Operations)-1].EndAt; r.Objective != c.objective || ends != c.ends {
			t.Errorf("%q with %s: %v, ending %q; want %v, %q", c.table, c.flags, r.Objective, ends, c.objective, c.ends)
		}
	}
}

func TestSolve_SameSeedSamePlan(t *testing.T) {
	order := func(flags string) []string {
		return solve(t, "", "ta011 --method ga --iterations 5 "+flags).Results[0].Sequence
	}
	first := order("--seed 7")
	if !slices.Equal(first, order("--seed 7")) {
		t.Error("the same seed gave another plan")
	}
	for _, flags := range []string{"--seed 8", "--seed 7 --set population=6", "--seed 7 --set ga.population=6"} {
		if slices.Equal(first, order(flags)) {
			t.Errorf("%s changed nothing", flags)
		}
	}
}

func TestSolve_AllMethodsInTheCataloguesOrder(t *testing.T) {
	results := solve(t, twoJobs, "- --method all --iterations 2").Results
	for k, m := range methods.All() {
		if k >= len(results) || results[k].Method != m.ID || len(results[k].Operations) != 4 {
			t.Fatalf("result %d is not that of %s", k, m.ID)
		}
	}
}

func TestSolve_Text(t *testing.T) {
	got := succeed(t, "Job,Saw,Drill,Due\nA,50,20,60\nB,10,45,100\n", "solve - --unit min --shop blocking -m johnson")
	for _, want := range []string{"2 jobs x 2 machines, minutes", "(blocking)", "1 h 20 min", "As listed",
		"Order: B, A\n", "Late: A by 20 min\n"} {
		if !strings.Contains(got, want) {
			t.Errorf("no %q in\n%s", want, got)
		}
	}
}

func TestSolve_NoticesGoToStandardErrorAndTheJSON(t *testing.T) {
	o := call(t.Context(), t, twoJobs, "solve - --method given --order A,B --freeze B --json")
	notices := decode[solved](t, o.stdout).Notices
	if len(notices) != 1 || !strings.Contains(notices[0], "frozen") || o.stderr != "Notice: "+notices[0]+"\n" {
		t.Errorf("notices %q, standard error %q", notices, o.stderr)
	}
}

func TestStatusAndMessage(t *testing.T) {
	inFolder(t, map[string]string{
		"jobs.csv":      twoJobs,
		"bad.csv":       "Job,Saw,Drill\nA,3,soon\nB,1,4\nC,2,2\n",
		"empty.csv":     "",
		"dated.csv":     "Job,Saw,Due\nA,3,2027-01-08\n",
		"strangers.csv": "machine,from,to,time\n,red,blue,5\n",
		"open.xlsx":     "old",
		"~$open.xlsx":   "",
	})
	for status, cases := range map[int]map[string]string{
		1: {
			"solve missing.csv": "missing.csv: there is no such file", "solve ta121": "ta001 to ta120", "solve bad.csv": "soon",
			"solve empty.csv": "empty.csv", "solve -": "standard input", "solve dated.csv --unit h": "--start",
			"solve jobs.csv --freeze Z": `"Z"`, "solve jobs.csv --order A,Z": `"Z"`, "solve jobs.csv --order A": "B",
			"solve jobs.csv --changeovers none.csv": "none.csv",
			"solve jobs.csv --start 2027-01-08":     "--unit", `solve jobs.csv --unit h --shifts "Mon 08:00-16:00"`: "--start",
			"solve jobs.csv --saved": "holds no plan", "solve jobs.csv --out nowhere/plan.xlsx": "the folder does not exist",
			"solve jobs.csv --out open.xlsx": "locked by another program", "solve jobs.csv --instance 2": "2",
		},
		2: {
			"plan": `unknown command "plan"`, "solve": "one INPUT", "solve a b": "one INPUT", "solve jobs.csv --fast": "--fast",
			"solve jobs.csv --method nah": "nah", "solve jobs.csv --shop open": "permutation, blocking, no-wait",
			"solve jobs.csv --objective cost": "makespan", "solve jobs.csv --zero skip": "bypass",
			"solve jobs.csv --unit week":     "day",
			"solve jobs.csv --jobs-in cells": "columns", "solve jobs.csv --time soon": "2s",
			"solve jobs.csv --time -1s":      "above zero",
			"solve jobs.csv --iterations -1": "--iterations", "solve jobs.csv --threads -1": "--threads",
			"solve jobs.csv --seed x":           "--seed",
			"solve jobs.csv -m ga --set size=3": "population", "solve jobs.csv -m ga --set population=x": "population",
			"solve jobs.csv --set x": "x=VALUE",
			`solve jobs.csv --unit h --start 2027-01-11 --holiday "2027-01-11 12:00"`: "has a time of day",
			"solve jobs.csv --start tomorrow":                                         "--start",
			"solve jobs.csv --holiday Easter":                                         "--holiday",
			"solve jobs.csv --unit h --start 2027-01-08 --shifts never":               "--shifts",
			"solve jobs.csv --saved -m neh":                                           "saved",
			"solve jobs.csv --out plan.doc":                                           ".xlsx",
			"solve jobs.csv --out jobs.csv":                                           "would replace the input",
			"methods nah":                                                             "nah",
			"generate --jobs 3":                                                       "machines",
			"generate --jobs 0 --machines 3":                                          "jobs",
			"generate --jobs 2 --machines 2 --seed 0":                                 "seed",
		},
	} {
		for line, want := range cases {
			if o := call(t.Context(), t, "", line); o.status != status || o.stdout != "" || !strings.Contains(o.stderr, want) {
				t.Errorf("%s: %+v, want status %d and %q", line, o, status, want)
			}
		}
	}
	for name, want := range map[string]string{"jobs.csv": twoJobs, "open.xlsx": "old"} {
		if data, _ := os.ReadFile(name); string(data) != want {
			t.Errorf("%s was changed", name)
		}
	}
}

func TestSolve_KeepsThePlannersPlansButHandsOutItsOwn(t *testing.T) {
	inFolder(t, map[string]string{"jobs.csv": twoJobs})
	succeed(t, "", "solve jobs.csv -m neh,spt -o week.flowshop")
	saved, _ := os.ReadFile("week.flowshop")
	err := os.WriteFile(
		"week.flowshop",
		[]byte(strings.Replace(string(saved), `"method"`, `"kept": true, "method"`, 1)),
		0o600,
	)
	if err != nil {
		t.Fatal(err)
	}
	succeed(t, "", "solve week.flowshop -m given -o week.flowshop -o given.csv")
	var got []string
	for _, r := range solve(t, "", "week.flowshop --saved").Results {
		got = append(got, r.Method)
	}
	operations, _ := os.ReadFile("given.csv")
	if !reflect.DeepEqual(got, []string{"given", "neh"}) || !strings.Contains(string(operations), "\n1,A,") {
		t.Errorf("plans %q, operations\n%s", got, operations)
	}
	if o := call(t.Context(), t, "", "solve week.flowshop --saved --shop blocking"); o.status != 1 {
		t.Errorf("plans made under other rules were shown: %+v", o)
	}
}
