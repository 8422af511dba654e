package sheet_test

import (
	"fmt"
	"slices"
	"testing"

	"flowshop/io/draft"
	"flowshop/io/sheet"
)

const (
	caption = "number of jobs, number of machines, initial seed, upper bound and lower bound :\n"
	library = "Two instances, from\n(1978), 333-351.\n++++\n instance one1\n++++\n A 3x2 instance\n" +
		" 3 2\n0 3 1 2\n0 1 1 4\n0 5 1 7\n" +
		"++++\n instance two2\n++++\n 1 2\n0 8 1 9\n +++ END OF DATA +++\n"
)

var benchmarks = []example{
	{name: "jobs in rows", text: "3 2\n3 2\n1 4\n5 7\n", want: unnamed, notices: "--jobs-in columns"},
	{name: "machines in rows", text: "3 2\n3 1 5\n2 4 7\n", want: unnamed, notices: "--jobs-in rows"},
	{
		name: "machines first", text: "2\n3\n3 1 5\n2 4 7\n", options: sheet.Options{JobsIn: sheet.JobsInColumns},
		want: unnamed,
	},
	{name: "commas", text: "3,2,\n3,1,5\n2,4,7\n", want: unnamed, notices: "--jobs-in"},
	{name: "titled", text: "My line\n3 2\ntimes\n3 1 5\n2 4 7\n", want: unnamed, notices: "--jobs-in"},
	{name: "labelled sizes", text: "jobs: 3\nmachines: 2\n3 1 5\n2 4 7\n", want: unnamed, notices: "columns"},
	{name: "sizes by letter", text: "m = 2\nn = 3\n\n3 2\n1 4\n5 7\n", want: unnamed},
	{name: "numbered rows", text: "3 2\n1 3 2\n2 1 4\n3 5 7\n", want: unnamed, notices: "--jobs-in"},
	{name: "named rows", text: "3 2\nJ1 3 2\nJ2 1 4\nJ3 5 7\n", want: unnamed},
	{name: "one line", text: "3 2\n3 2 1 4 5 7\n", want: unnamed, notices: "--jobs-in"},
	{name: "Taillard", text: caption + "3 2 123456789 17 14\nprocessing times :\n3 1 5\n2 4 7\n", want: unnamed},
	{name: "square Taillard", text: "2 2 123456789 17 14\n3 1\n2 4\n", want: "M1 M2; J1 3 2; J2 1 4"},
	{
		name: "Taillard as wide as its head", text: "5 2 123456789 17 14\n3 1 1 1 1\n2 4 2 2 2\n",
		want: "M1 M2; J1 3 2; J2 1 4; J3 1 2; J4 1 2; J5 1 2",
	},
	{name: "wrapped Taillard", text: caption + "3 2 123456789 17 14\n3 1\n5\n2 4\n7\n", want: unnamed},
	{name: "pairs from 1", text: "3 2\n1 3 2 2\n1 1 2 4\n1 5 2 7\n", want: unnamed},
	{name: "first instance", text: library, want: unnamed, notices: "one1, two2|--instance"},
	{name: "instance by name", text: library, options: sheet.Options{Instance: "TWO2"}, want: "M1 M2; J1 8 9"},
	{name: "instance by number", text: library, options: sheet.Options{Instance: "2"}, want: "M1 M2; J1 8 9"},
	{name: "no such instance", text: library, options: sheet.Options{Instance: "3"}, faults: "one1, two2"},
	{
		name: "due block", text: "2 2\n0 3 1 2\n0 1 1 4\nReldue\n-1\t8\t-1\t1\n2\t9\t-1\t3\n",
		want: "M1 M2; J1 3 2 due=8 weight=1; J2 1 4 release=2 due=9 weight=3",
	},
	{name: "short due block", text: "2 2\n0 3 1 2\n0 1 1 4\nReldue\n-1\t8\t-1\t1\n", faults: "row 5"},
	{name: "three lines a job", text: "2\n2\n98765\n0\n8\n3 2\n1\n9\n1 4\n", want: "M1 M2; J1 3 2 due=8; J2 1 4 due=9"},
	{name: "result after the times", text: "3 2\n3 1 5\n2 4 7\n\n17\n", want: unnamed, notices: "row 5"},
	{name: "job shop", text: "2 2\n0 3 1 2\n1 1 0 4\n", faults: "row 3|job shop"},
	{name: "cut short", text: "4 3\n3 2 1\n1 4 1\n", faults: "cut short"},
	{name: "a row too many", text: "2 3\n3 2 1\n1 4 1\n5 7 1\n", faults: "3 rows"},
	{name: "ragged", text: "3 3\n3 2 1\n1 4\n5 7 1\n", faults: "row 3 has 2"},
	{name: "typing error", text: "2 3\n3 2x 1\n1 -4 1\n", faults: "cell B2|cell B3"},
	{
		name: "counts, and a row for each stage", text: "3 2\n2 1\n7 3 1\n3 1 6\n", notices: "A2:B2",
		want: "S1<count=2> S2; J1 7 3; J2 3 1; J3 1 6",
	},
	{
		name: "counts, and a row for each job", text: "3\n2\n2 1\n7 3\n3 1\n1 6\n", notices: "A3:B3",
		want: "S1<count=2> S2; J1 7 3; J2 3 1; J3 1 6",
	},
	{
		name: "due dates before the times", text: "3\n2\n20 30 25\n7 3\n3 1\n1 6\n",
		want: "M1 M2; J1 7 3 due=20; J2 3 1 due=30; J3 1 6 due=25",
	},
	{
		name: "alternatives for each operation", text: "2 3\n2 2 1 5 2 6 1 3 4\n2 1 2 7 1 3 8\n",
		want: "M1<stage=S1> M2<stage=S1> M3; J1 5 6 4; J2 _ 7 8",
	},
	{name: "alternatives in another order", text: "2 3\n2 2 1 5 2 6 1 3 4\n2 1 3 7 1 1 8\n", faults: "job shop"},
	{
		name: "padded hybrid", text: "1\n2\n7 3 1 0 2\n3 1 6 0 2\n0 0 0 0 0\n",
		want: "S1<count=2> S2<count=2>; J1 7 3; J2 3 1; J3 1 6", notices: "E3:E4",
	},
	{name: "claims a huge size", text: "2000000000 2000000000\n1 2 3\n", faults: "5,000 jobs and 200 machines"},
	{name: "claims a huge size, with two machines", text: "1000000 2\n1 2\n3 4\n", faults: "5,000 jobs"},
	{name: "claims a huge size and ends", text: "100000 50000\n", faults: "5,000 jobs"},
}

func TestBenchmarkLayouts(t *testing.T) { run(t, benchmarks) }

func TestReadAll(t *testing.T) {
	all, err := sheet.ReadAll(t.Context(), []byte("2\n1 3\n3 2 1\n2 3\n1 4 1\n5 7 1\n"), sheet.Options{Name: "set"})
	var got []string
	for _, r := range all {
		got = append(got, r.Draft.Name+": "+outline(r.Draft))
	}
	want := []string{"set_1: M1 M2 M3; J1 3 2 1", "set_2: M1 M2 M3; J1 1 4 1; J2 5 7 1"}
	if err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestReadChangeovers(t *testing.T) {
	for text, want := range map[string][]draft.Changeover{
		"machine,from,to,time\n,*,*,5\nSaw,red,blue,1.5\n": {
			{From: "*", To: "*", Time: "5"}, {Machine: "Saw", From: "red", To: "blue", Time: "1.5"},
		},
		"machine,from,to,time\n,white,black,1\n,black,white,9": {
			{From: "white", To: "black", Time: "1"}, {From: "black", To: "white", Time: "9"},
		},
		"machine,from,to,time\nSaw,,red,2\n": {{Machine: "Saw", To: "red", Time: "2"}},
		"Von;Nach;Rüstzeit (h)\n1;2;0,5\n":   {{From: "1", To: "2", Time: "0.5 h"}},
		"machine,from,to,time\n":             nil,
		",red,blue\nred,-,4\nblue,9,\n": {
			{From: "red", To: "blue", Time: "4"}, {From: "blue", To: "red", Time: "9"},
		},
	} {
		got, _, err := sheet.ReadChangeovers(t.Context(), []byte(text), sheet.Options{Unit: "min"})
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("%q gives %v, %v", text, got, err)
		}
	}
	for text, want := range map[string]string{
		clean: "machine, from, to and time", "from,to,time\na,b,-1\nb,a,x\n": "cell C2|cell C3",
	} {
		_, _, err := sheet.ReadChangeovers(t.Context(), []byte(text), sheet.Options{})
		wantParts(t, fmt.Sprint(err), want)
	}
}
