package cli_test

import (
	"fmt"
	"os"
	"reflect"
	"strings"
	"testing"
)

const dayShift = ` --unit h --start "2027-01-04 08:00" --shifts "Mon-Fri 08:00-16:00"`

// finish returns when a plan's last job ends: on the calendar if there is one.
func finish(r result) string {
	last := r.Jobs[0]
	for _, job := range r.Jobs {
		if job.End > last.End {
			last = job
		}
	}
	if last.EndAt != "" {
		return last.EndAt
	}
	return fmt.Sprint(last.End)
}

func TestRulesOfTheLine(t *testing.T) {
	for _, c := range []struct{ name, jobs, table, flags, want string }{
		{"a row of counts", "Job,Cut,Bake\nMachines,1,2\nA,1,6\nB,1,6\n", "", "", "8"},
		{"a count in the header", "Job,Cut,Bake (x2)\nA,1,6\nB,1,6\n", "", "", "8"},
		{"a count in the line", "Job,Cut,Bake\nA,1,6\nB,1,6\n", "machine,count\nBake,2\n", "--line t.csv", "8"},
		{"own times", "Job,Cut,Bake/Old,Bake/New\nA,1,6,3\nB,1,,4\nC,1,5,5\n", "", "", "8"},
		{"a stage in the line", "Job,Cut,Old,New\nA,1,6,3\nB,1,,4\nC,1,5,5\n",
			"machine,stage\nOld,Bake\nNew,Bake\n", "--line t.csv", "8"},
		{"no stages", "Job,Cut,Bake/Old,Bake/New\nA,1,6,3\n", "", "--stages none", "10"},
		{"one order", "Job,M1,M2,M3,M4\nA,1,4,4,1\nB,4,1,1,4\n", "", "", "14"},
		{"overtaking", "Job,M1,M2,M3,M4\nA,1,4,4,1\nB,4,1,1,4\n", "", "--overtaking", "12"},
		{"own hours", "Job,M1,M2\nA,4,4\n", "machine,shifts\nM1,Mon-Fri 06:00-14:00\nM2,Mon-Fri 14:00-22:00\n",
			`--line t.csv --unit h --start "2027-01-04 06:00"`, "2027-01-04T18:00:00"},
		{"downtime", "Job,M1\nA,6\n", "machine,from,to\nM1,2027-01-04 10:00,2027-01-04 12:00\n",
			"--downtime t.csv" + dayShift, "2027-01-04T16:00:00"},
		{"attended", "Job,M1,M2\nA,7,10\n", "", dayShift, "2027-01-06T09:00:00"},
		{"unattended", "Job,M1,M2\nA,7,10\n", "machine,unattended\nM2,yes\n", "--line t.csv" + dayShift,
			"2027-01-05T01:00:00"},
		{"a wait", "Job,M1,M2\nA,1,1\nB,1,1\nC,1,1\n", "machine,wait\nM1,10\n", "--line t.csv", "14"},
		{"a wait by the clock", "Job,M1,M2\nA,8,1\n", "machine,wait\nM1,10 h\n", "--line t.csv" + dayShift,
			"2027-01-05T09:00:00"},
		{"transfer", "Job,Quantity,M1,M2\nA,100,1,1\n", "machine,transfer\nM1,20\n", "--line t.csv", "120"},
		{"a set-up", "Job,Quantity,M1\nA,100,2\n", "machine,setup\nM1,30\n", "--line t.csv", "230"},
		{"batches", "Job,Quantity,M1\nA,120,30\n", "machine,per\nM1,batch 50\n", "--line t.csv", "90"},
		{"rates", "Job,Quantity,M1,M2\nA,120,60,40\nB,60,30,120\n", "machine,per\nM1,rate\nM2,rate\n",
			"--line t.csv --unit h -m given", "5.5"},
		{"a member", "Job,Oven\nA,5\nB,5\n", "machine,count,setup\nOven 2,,3\nOven,2,1\n", "--line t.csv", "8"},
		{"ahead", "Job,M1,M2\nA,5,1\n", "machine,setup\nM2,3\n", "--line t.csv --changeover-start ahead", "6"},
		{"on arrival", "Job,M1,M2\nA,5,1\n", "machine,setup\nM2,3\n", "--line t.csv --changeover-start arrival", "9"},
		{"a stage's changeover", "Job,Oven (x2)\nA,5\nB,5\nC,5\n", "machine,from,to,time\nOven,*,*,2\n",
			"--changeovers t.csv", "12"},
		{"articles", "Order,Article,Quantity\nA,Hinge,10\nB,Latch,5\nC,Bolt,1\n", "Article,Saw,Drill\nHinge,1,2\nLatch,2,1\n",
			"--articles t.csv", "35"},
	} {
		t.Run(c.name, func(t *testing.T) {
			inFolder(t, map[string]string{"jobs.csv": c.jobs, "t.csv": c.table})
			flags := strings.TrimSpace(c.flags + " --iterations 200")
			first := solve(t, "", "jobs.csv "+flags+" -o plan.flowshop -o plan.xlsx").Results[0]
			if got := finish(first); got != c.want {
				t.Errorf("the plan ends at %s, want %s", got, c.want)
			}
			for _, saved := range []string{"plan.flowshop", "plan.xlsx"} {
				if again := solve(t, "", saved+" --saved").Results[0]; !reflect.DeepEqual(again.Operations, first.Operations) {
					t.Errorf("%s holds\n%+v, not\n%+v", saved, again.Operations, first.Operations)
				}
			}
		})
	}
}

func TestReplanningFromNow(t *testing.T) {
	inFolder(t, map[string]string{"jobs.csv": "Job,M1,M2\nA,2,2\nB,2,2\n", "done.csv": "job,machine,left\nA,M2,3 h\n"})
	got := solve(t, "", `jobs.csv --now "2027-01-04 11:00" --progress done.csv`+dayShift)
	var rows []string
	for _, op := range got.Results[0].Operations {
		rows = append(rows, fmt.Sprintf("%s %s %s-%s %s", op.Job, op.Machine, op.StartAt[11:13], op.EndAt[11:13], op.Status))
	}
	const want = "A M2 11-14 running,B M1 11-13 ,B M2 14-16 "
	if strings.Join(rows, ",") != want || !got.Instance.Clock {
		t.Errorf("the operations are %q", rows)
	}
}

func TestTheNewGoals(t *testing.T) {
	inFolder(t, map[string]string{
		"jobs.csv":   "Job,Family,M1,M2\nA,red,1,10\nB,blue,2,10\nC,red,15,1\n",
		"change.csv": "machine,from,to,time\nM1,*,*,1\n",
		"due.csv":    "Job,Saw,Due\nA,2.5,1\nB,1,1\nC,1,2\n",
	})
	r := solve(t, "", "jobs.csv --changeovers change.csv --objective changeover --iterations 50").Results[0]
	if r.Objective != 1 {
		t.Errorf("the least changeover is %v", r.Objective)
	}
	got := solve(t, "", "due.csv --objective late-jobs,flowtime --iterations 50")
	if r := got.Results[0]; r.Objective != 1 || r.LowerBound != 1 || got.Instance.Objective != "late-jobs" {
		t.Errorf("the fewest late jobs are %v, with a bound of %v", r.Objective, r.LowerBound)
	}
}

func TestJSONOfALine(t *testing.T) {
	inFolder(t, map[string]string{"jobs.csv": "Job,Cut,Bake (x2)\nA,1,8\nB,1,3\n"})
	got := solve(t, "", "jobs.csv -m given"+dayShift)
	in, r := got.Instance, got.Results[0]
	const want = "[Cut Bake 1 Bake 2] [{Cut [Cut]} {Bake [Bake 1 Bake 2]}] false map[Bake 1:[A] Bake 2:[B] Cut:[A B]]"
	if text := fmt.Sprint(in.Machines, in.Stages, in.Clock, r.Lists); text != want || len(r.Operations) != 4 {
		t.Errorf("got %s and %d operations", text, len(r.Operations))
	}
	ops := solve(t, "", `jobs.csv -m given --now "Mon 08:00"`+dayShift).Results[0].Operations
	if text := fmt.Sprint(ops[0].Pieces, ops[1].Pieces); text != "[] [{1 8} {24 25}]" || ops[1].Stage != "Bake" {
		t.Errorf("on the clock the operations are %+v", ops)
	}
}

func TestTheLineIsAlwaysPrinted(t *testing.T) {
	const jobs, want = "Job,Cut,Oven (x2)\nA,1,2\nB,2,1\n", "Cut → Oven x2"
	for _, flags := range []string{"-m neh", "-m neh --json", "--freeze Z"} {
		if o := call(t.Context(), t, jobs, "solve - "+flags); strings.Count(o.stdout+o.stderr, want) != 1 {
			t.Errorf("with %s: %+v", flags, o)
		}
	}
}

func TestMistakesInTablesAreNamedByCell(t *testing.T) {
	const now = `--now "2027-01-04 11:00" --progress`
	for _, c := range [][3]string{
		{"--line", "machine,count\nSaw,1\nOven,2\n", `t.csv, cell A3: there is no machine named "Oven"`},
		{"--line", "machine,wait\nSaw,1\nsaw,2\n", "t.csv, cell A3"},
		{"--line", "machine,stage\nSaw,S\nPack,S\n", `t.csv, cell B3: stage "S" is split by "Drill"`},
		{"--line", "machine,count,shifts\nSaw,2,\nSaw 2,,08:00-08:00\n", "C3"},
		{"--line", "machine,count\nSaw,2\nSaw 1,2\n", "t.csv, cell B3"},
		{"--downtime", "machine,from,to\n,1,2\nSaw,2027-01-05 10:00,2027-01-04 10:00\n", "t.csv, cell C3: the downtime ends"},
		{"--downtime", "from,to,machine\n1,2,Oven\n", "t.csv, cell C2: there is no machine"},
		{"--changeovers", "from,to,machine,time\n*,*,Saw,1\n*,*,Oven,2\n", "t.csv, cell C3: there is no machine"},
		{"--line", "machine,count\nSaw,199\n", "t.csv, cell B2: 201 machines"},
		{now, "job,machine,end\nA,Saw,1\nZ,Saw,2\n", `t.csv, cell A3: there is no job named "Z"`},
		{now, "job,machine,start,end\nA,Saw,2,1\n", "t.csv, cell D2"},
		{now, "job,machine,left\nA,Saw,2\nB,Saw,1\n", `t.csv, cell B3: jobs "A" and "B" cannot both be running`},
		{"--progress", "job,machine,end\nA,Saw,1\n", "--now"},
		{"--shop no-wait --line", "machine,wait\nSaw,1\n", "no-wait does not go with a wait"},
		{"--orders", "Job,Oven\nA,1\n", "is a machine of the line"},
	} {
		inFolder(t, map[string]string{"jobs.csv": "Job,Saw,Drill,Pack\nA,1,2,3\nB,2,1,1\n", "t.csv": c[1]})
		o := call(t.Context(), t, "", "solve jobs.csv "+c[0]+" t.csv"+dayShift)
		if o.status != 1 || !strings.Contains(o.stderr, c[2]) {
			t.Errorf("%s with %q: %+v", c[0], c[1], o)
		}
	}
}

func TestWrongCallsAboutTheLine(t *testing.T) {
	inFolder(t, map[string]string{"jobs.csv": twoJobs, "line.csv": "machine,count\nSaw,2\n"})
	for flags, want := range map[string]string{
		"--objective makespan,makespan": "twice", "--changeover-start later": "arrival", "--now soon": "--now",
		"--as-planned": "needs --now", "--alternatives 0": "from 1", "--line line.csv#1 -o line.csv": "would replace",
		"--alternatives 2 -m neh": "--alternatives does not go with --method",
	} {
		if o := call(t.Context(), t, "", "solve jobs.csv "+flags); o.status != 2 || !strings.Contains(o.stderr, want) {
			t.Errorf("%s: %+v", flags, o)
		}
	}
}

func TestABareMatrixIsSavedInFormatOne(t *testing.T) {
	inFolder(t, map[string]string{"jobs.csv": twoJobs})
	for flags, want := range map[string]string{"--changeover-start ahead": `"version":1`, "--overtaking": `"version":2`} {
		succeed(t, "", "solve jobs.csv -m neh -o plan.flowshop "+flags)
		if data, _ := os.ReadFile("plan.flowshop"); !strings.Contains(string(data), want) {
			t.Errorf("with %s the document is %s", flags, data)
		}
	}
}

func TestBenchTakesTheRulesOfSolve(t *testing.T) {
	inFolder(t, map[string]string{
		"a.csv": "Job,Cut,Bake\nMachines,1,2\nA,1,6\nB,1,6\n", "a.changeovers.csv": "machine,from,to,time\nCut,*,*,1\n",
	})
	const bench = "bench --journal .journal --fresh --iterations 100 --json "
	type runs struct {
		Runs []struct {
			Objective float64
			Sequence  []string
			Lists     map[string][]string
		}
	}
	for inputs, want := range map[string]float64{
		"a.csv": 8, ".": 9, "a.csv --changeovers a.changeovers.csv": 9, "?.csv": 8, "a*.csv": 9,
	} {
		got := decode[runs](t, succeed(t, "", bench+inputs)).Runs
		if len(got) != 1 || got[0].Objective != want || len(got[0].Lists) != 3 {
			t.Errorf("%s gives %+v", inputs, got)
		}
	}
	got := decode[runs](t, succeed(t, "", bench+"ta001 -m neh --overtaking --freeze J5 -o part1.json")).Runs[0]
	if got.Sequence[0] != "J5" || len(got.Lists) != 5 {
		t.Errorf("a generated instance gives %+v", got)
	}
	if merged := decode[runs](t, succeed(t, "", "merge part*.json --json")).Runs; len(merged) != 1 {
		t.Errorf("a pattern merges %+v", merged)
	}
}

func TestTablesTakeAWeekdayForADate(t *testing.T) {
	inFolder(t, map[string]string{
		"jobs.csv": "Job,Saw,Drill\nA,2,3\n", "down.csv": "machine,from,to\nDrill,Tue 09:00,Tue 11:00\n",
		"floor.csv": "job,machine,start,end\nA,Saw,Mon 14:00,Mon 16:00\n",
	})
	got := solve(t, "", `jobs.csv --now "Tue 08:00" --downtime down.csv --progress floor.csv`+dayShift).Results[0]
	if ops := got.Operations; ops[0].StartAt != "2027-01-04T14:00:00" || ops[1].EndAt != "2027-01-05T13:00:00" {
		t.Errorf("the operations are %+v", ops)
	}
}
