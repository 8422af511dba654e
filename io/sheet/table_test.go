package sheet_test

import (
	"testing"

	"flowshop/io/sheet"
)

const (
	clean     = "Job,Saw,Drill\nA,3,2\nB,1,4\nC,5,7\n"
	plain     = "Saw Drill; A 3 2; B 1 4; C 5 7"
	inMinutes = "Saw Drill [min]; A 3 2; B 1 4; C 5 7"
	unnamed   = "M1 M2; J1 3 2; J2 1 4; J3 5 7"
)

var containers = []example{
	{name: "clean", text: clean, want: plain},
	{name: "semicolons and CRLF", text: "Job;Saw;Drill\r\nA;3;2\r\nB;1;4\r\nC;5;7", want: plain},
	{name: "tabs and CR", text: "Job\tSaw\tDrill\rA\t3\t2\rB\t1\t4\rC\t5\t7\r", want: plain},
	{name: "tabs and spaced names", text: "Job\tSaw\nJob 1\t3\nJob 2\t1\n", want: "Saw; Job 1 3; Job 2 1"},
	{name: "sep line", text: "\ufeffsep=;\nJob;Saw;Drill\nA;3;2\nB;1;4\nC;5;7\n", want: plain},
	{name: "comments", text: "# week 2, \"line 1\n// draft\nJob,Saw,Drill\nA,3,2\n# rush\nB,1,4\nC,5,7\n", want: plain},
	{name: "header as a comment", text: "# Job,Saw,Drill\nA,3,2\nB,1,4\nC,5,7\n", want: plain},
	{name: "job as a comment", text: clean + "# D,9,9\nE,1,1\n", want: plain + "; E 1 1", notices: "comment: row 5"},
	{name: "number sign", text: "#,Saw,Drill\n#1,3,2\n#2,1,4\n", want: "Saw Drill; #1 3 2; #2 1 4"},
	{
		name: "quotes and spaces", text: "\"Job\", \"Saw\", \"Drill\"\n\"A\", \"3\", 2\n B ,\u00a01 ,4\nC,5,7,\n",
		want: plain,
	},
	{
		name: "inches", text: "Job,Saw,Drill\n12\" pipe,3,2\n\"Door, left\",1,4\n",
		want: `Saw Drill; 12" pipe 3 2; Door, left 1 4`,
	},
	{
		name: "aligned",
		text: "Job          Band saw  Drill\n-----------  --------  -----\nFront door         13      2\n" +
			"Lid 2               1     14\n", want: "Band saw Drill; Front door 13 2; Lid 2 1 14",
	},
	{name: "spaces and a blank corner", text: "  Saw Drill\nA 3 2\nB 1 4\nC 5 7\n", want: plain},
	{
		name: "spaces and numbered names", text: "Job M1 M2\nJob 1 3 2\nJob 2 1 4\nJob 3 5 7\n",
		want: "M1 M2; Job 1 3 2; Job 2 1 4; Job 3 5 7",
	},
	{
		name: "spaces and decimal commas", text: "Job Saw Drill\nA 3,5 2,5\nB 1,5 4,5\n",
		want: "Saw Drill; A 3.5 2.5; B 1.5 4.5",
	},
	{
		name: "markdown",
		text: "| Job | Saw | Drill |\n|---|---|---|\n| A | 3 | 2 |\n| B | 1 | 4 |\n| C | 5 | 7 |\n", want: plain,
	},
	{name: "lost corner", text: "M1\tM2\nJ1\t3\t2\nJ2\t1\t4\nJ3\t5\t7\n", want: unnamed},
	{
		name: "windows-1252", text: "Job;S\xe4ge;Fr\xe4se\nT\xfcr;3;2\n", want: "Säge Fräse; Tür 3 2",
		notices: "windows-1252",
	},
	{
		name: "windows-1250", text: "Zadanie;Pi\xb3a;Ci\xeacie;Ilo\x9c\xe6\nA;3;2;1\n",
		want: "Piła Cięcie; A 3 2 quantity=1", notices: "windows-1250",
	},
	{name: "windows-1251", text: "Job;\xcf\xe8\xeb\xe0;M2\nA;3;2\n", want: "Пила M2; A 3 2", notices: "windows-1251"},
	{
		name: "shift_jis with wide brackets", text: "Job,\x90\xd8\x92\x66\x81\x69\x95\xaa\x81\x6a\n\x90\xbb\x95\x69A,3\n",
		want: "切断 [min]; 製品A 3", notices: "shift_jis",
	},
	{
		name: "stray byte", text: "Job;Säge;Fräse\nTür;3;2\nGröße\xff;1;4\n",
		want: "Säge Fräse; Tür 3 2; Größe\ufffd 1 4", notices: "utf-8",
	},
	{
		name: "chosen encoding", text: "Job;Pi\xb3a\nA;3\n", options: sheet.Options{Encoding: "windows-1252"},
		want: "Pi³a; A 3",
	},
	{name: "empty", text: " \n", faults: "empty"},
	{name: "only a header", text: "Job,Saw,Drill\n", faults: "no processing times"},
	{name: "binary", text: "\x89PNG\r\n\x1a\n\x00\x00\x01", faults: "neither text nor a workbook"},
	{name: "xls", text: "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", faults: "damaged"},
	{
		name:   "password",
		text:   "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1E\x00n\x00c\x00r\x00y\x00p\x00t\x00e\x00d\x00P\x00",
		faults: "password",
	},
	{name: "ods", text: "PK\x03\x04mimetypeapplication/vnd.oasis.opendocument.spreadsheet", faults: "damaged"},
	{name: "open quote", text: "Job,Saw,Drill\n\"A,3,2\nB,1,4\n", faults: "row 2|never closed"},
	{name: "short row", text: "Job,Saw,Drill\nA,3\nB,1,4\n", faults: "row 2 has 2 cells, but the header has 3"},
	{name: "long row", text: "Job,Saw,Drill\nA,3,2\nB,1,5,4\nC,5,7\n", faults: "row 3 has 4 cells"},
	{name: "unquoted decimal commas", text: "Job,Saw,Drill\nA,3,5,2,5\nB,1,5,4,5\n", faults: "row 2 has 5 cells|row 3"},
	{name: "ragged numbers", text: "3,2,4\n1,4\n5,7,1\n", faults: "row 2 has 2 cells"},
	{name: "cut short", text: clean + "D,4", faults: "row 5|cut short"},
	{
		name: "short row in a wide table", text: "Job,M1,M2,M3,M4\nA,1,2,3,9\nB,4,5,6,2\nC,7\n",
		faults: "row 4 has 2 cells",
	},
}

var layouts = []example{
	{name: "blank corner", text: ",Saw,Drill\nA,3,2\nB,1,4\nC,5,7\n", want: plain},
	{name: "no header", text: "J1,3,2\nJ2,1,4\nJ3,5,7\n", want: unnamed},
	{name: "no names", text: "M1,M2\n3,2\n1,4\n5,7\n", want: unnamed},
	{name: "first job looks like a size", text: "M1,M2\n2,2\n1,4\n5,7\n", want: "M1 M2; J1 2 2; J2 1 4; J3 5 7"},
	{name: "first machine counts", text: "M1,M2\n1,5\n2,4\n3,7\n", want: "M1 M2; J1 1 5; J2 2 4; J3 3 7"},
	{name: "bare", text: "13,2\n1,4\n5,7\n", want: "M1 M2; J1 13 2; J2 1 4; J3 5 7", notices: "--jobs-in columns"},
	{
		name: "bare in columns", text: "3,1,5\n2,4,7\n", options: sheet.Options{JobsIn: sheet.JobsInColumns},
		want: unnamed,
	},
	{
		name: "nothing but a total", text: "Total\n5\n", options: sheet.Options{JobsIn: sheet.JobsInColumns},
		faults: "no jobs",
	},
	{name: "one job", text: "Job,Saw,Drill\nA,3,2\n", want: "Saw Drill; A 3 2"},
	{name: "one machine", text: "Job,Saw\nA,3\nB,1\nC,4\n", want: "Saw; A 3; B 1; C 4"},
	{name: "one machine and a blank corner", text: ",Saw\nA,3\nB,1\n", want: "Saw; A 3; B 1"},
	{name: "all zeros", text: "Job,M1,M2,M3\nA,0,0,0\nB,0,0,0\nC,0,0,0\n", want: "M1 M2 M3; A 0 0 0; B 0 0 0; C 0 0 0"},
	{
		name: "unknown words", text: ",Alfa,Beta\nx,3,2\ny,1,4\n", want: "Alfa Beta; x 3 2; y 1 4",
		notices: "--jobs-in columns",
	},
	{name: "jobs in columns", text: "Machine,A,B,C\nSaw,3,1,5\nDrill,2,4,7\n", want: plain, notices: "--jobs-in rows"},
	{
		name: "corner names the header", text: "Job,1,2,3\nM1,3,1,5\nM2,2,4,7\n",
		want: "M1 M2; 1 3 2; 2 1 4; 3 5 7", notices: "--jobs-in rows",
	},
	{
		name: "fields under jobs in columns", text: ",A,B\nSaw,3,1\nDrill,2,4\n\nDue,9,8\nFamily,red,blue\n",
		want: "Saw Drill; A 3 2 due=9 family=red; B 1 4 due=8 family=blue", notices: "columns",
	},
	{
		name: "family above machines", text: "Job,A,B\nFamily,red,blue\nSaw,3,1\nDrill,2,4\n",
		want: "Saw Drill; A 3 2 family=red; B 1 4 family=blue", notices: "columns",
	},
	{
		name: "numbered both ways", text: ",1,2,3\n1,5,6,8\n2,9,4,2\n", want: "1 2 3; 1 5 6 8; 2 9 4 2",
		notices: "--jobs-in",
	},
	{name: "numbered machines", text: "Job,10,20,30\nA,5,6,8\nB,9,4,2\n", want: "10 20 30; A 5 6 8; B 9 4 2"},
	{
		name: "title and notes",
		text: "Week 2\nMade by Anna,2027-01-04\n\n" + clean + "\nAll times in minutes\nChecked,yes\n",
		want: inMinutes,
	},
	{name: "padded title", text: "Plan for week 2,,\n,,\n" + clean + ",,\nUnit:,min,\n", want: inMinutes},
	{name: "title with commas", text: "Plan, week 2, line 1\n" + clean, want: plain},
	{name: "settings above", text: "Jobs,3\nMachines,2\n" + clean, want: plain},
	{name: "another size above", text: "4 jobs, 2 machines\n" + clean, want: plain, notices: "another size"},
	{name: "figures above", text: "Week,3\nLine,2\n" + clean, want: plain, notices: "B1:B2"},
	{
		name: "figure below", text: "Job,M1,M2,M3\nA,3,2,9\nB,1,4,1\n,,,\nMakespan,15,,\n",
		want: "M1 M2 M3; A 3 2 9; B 1 4 1", notices: "row 5",
	},
	{name: "gaps", text: ",,,,\n,Job,Saw,,Drill\n,,,,\n,A,3,,2\n,,,,\n,B,1,,4\n,C,5,,7\n", want: plain},
	{name: "gap after the names", text: "Job,,Saw,Drill\nA,,3,2\nB,,1,4\nC,,5,7\n", want: plain},
	{name: "far due column", text: "Job,Saw,Drill,,,Due\nA,3,2,,,9\nB,1,4,,,\n", want: "Saw Drill; A 3 2 due=9; B 1 4"},
	{
		name: "table beside", text: "Job,Saw,Drill,,Job,Start,End\nA,3,2,,B,0,5\nB,1,4,,A,1,7\nC,5,7,,C,4,16\n",
		want: plain, notices: "F2:G4",
	},
	{
		name: "legend beside", text: "Job,Saw,Drill,,,\nA,3,2,,Shifts,2\nB,1,4,,Staff,9\nC,5,7,,,\n", want: plain,
		notices: "F2:F3",
	},
	{
		name: "table below", text: clean + "\nCompletion\nJob,Saw,Drill\nA,3,5\nB,4,9\nC,9,16\n", want: plain,
		notices: "B8:C10",
	},
	{
		name: "chosen range", text: clean + "\nJob,X,Y\nD,3,5\n", options: sheet.Options{Range: "A6:C7"},
		want: "X Y; D 3 5",
	},
	{
		name: "sections", text: "Job,Saw,Drill\nMonday\nA,3,2\nB,1,4\n\nTuesday\nC,5,7\n", want: plain,
		notices: "Monday|Tuesday",
	},
	{name: "header again", text: "Job,Saw,Drill\nA,3,2\nB,1,4\nJob,Saw,Drill\nC,5,7\n", want: plain, notices: "row 4"},
	{name: "group header", text: "Job,Time (min),\n,Saw,Drill\nA,3,2\nB,1,4\nC,5,7\n", want: inMinutes},
	{name: "row of units", text: "Job,Saw,Drill\n,min,min\nA,3,2\nB,1,4\nC,5,7\n", want: inMinutes},
	{
		name: "setup beside each machine", text: ",Saw,,Drill,\nJob,Setup,Run,Setup,Run\nA,1,3,1,2\nB,2,1,2,4\n",
		want: "Saw Drill; A 3 2 setups=1 1; B 1 4 setups=2 2",
	},
	{
		name: "id and name", text: "ID,Name,Saw,Drill\n17,A,3,2\n12,B,1,4\n",
		want: "Saw Drill; A 3 2 note=17; B 1 4 note=12",
	},
	{name: "counter and name", text: "Lp.,Wyrób,Saw,Drill\n1,A,3,2\n2,B,1,4\n3,C,5,7\n", want: plain},
	{
		name: "unknown id header", text: "Kenn,Saw,Drill\n4711,3,2\n4503,1,4\n",
		want: "Saw Drill; 4711 3 2; 4503 1 4", notices: "--role A=time",
	},
	{
		name: "ids with no header", text: "1,9,2\n2,1,4\n3,5,7\n", want: "M1 M2; 1 9 2; 2 1 4; 3 5 7",
		notices: "--role A=time",
	},
	{name: "names last", text: "Saw,Drill,Job\n3,2,A\n1,4,B\n5,7,C\n", want: plain},
	{
		name: "named totals",
		text: "Job,Saw,Drill,Total\nA,3,2,5\nB,1,4,5\nC,5,7,12\nSumme,9,13,22\nAverage,3,4.3,7.3\n", want: plain,
		notices: `column D ("Total") is left out as a total|row 5|row 6`,
	},
	{
		name: "unnamed totals", text: "Job,Saw,Drill,\nA,3,2,5\nB,1,4,5\nC,5,7,12\n,9,13,22\n", want: plain,
		notices: "column D is left out as a total|row 5 is left out as a total",
	},
	{
		name: "totals in another language",
		text: "Job,Saw,Drill,Yhteensä\nA,3,2,5\nB,1,4,5\nC,5,7,12\nYhteensä,9,13,22\n", want: plain,
		notices: "column D|row 5",
	},
	{
		name: "totals under numeric ids", text: "Job,Saw,Drill\n1,3,2\n2,1,4\nTotal,4,6\n",
		want: "Saw Drill; 1 3 2; 2 1 4", notices: "row 4",
	},
	{
		name: "totals of jobs in columns", text: ",J1,J2,J3,Sum\nM1,3,1,5,9\nM2,2,4,7,13\nSum,5,5,12,22\n",
		want: unnamed, notices: "column E|row 4",
	},
	{
		name: "a machine that is a sum", text: "Job,M1,M2,M3\nA,1,2,3\nB,2,2,4\n",
		want: "M1 M2 M3; A 1 2 3; B 2 2 4", notices: "--role D=ignore",
	},
	{name: "a job that is a sum", text: "Job,M1,M2\nJ1,1,2\nJ2,2,2\nJ3,3,4\n", want: "M1 M2; J1 1 2; J2 2 2; J3 3 4"},
	{
		name: "a lettered job that is a sum", text: "Job,M1,M2\nA,1,2\nB,2,2\nC,3,4\n",
		want: "M1 M2; A 1 2; B 2 2; C 3 4",
	},
	{
		name: "jobs named like totals", text: "Job,Saw,Drill\nTotal Care,3,2\nPaul,6,4\nMax,5,1\n",
		want: "Saw Drill; Total Care 3 2; Paul 6 4; Max 5 1",
	},
	{
		name: "fields",
		text: "Gewicht;Auftrag;MENGE;Saw;Liefertermin;Drill;Familie;Freigabe;Bemerkung\n" +
			"2;A;10;3;90;2;rot;5;eilig\n",
		want: "Saw Drill; A 3 2 quantity=10 release=5 due=90 weight=2 family=rot note=eilig", notices: "per piece",
	},
	{
		name: "fields with no names", text: "Family,Saw,Drill\nred,3,2\nred,1,4\n",
		want: "Saw Drill; J1 3 2 family=red; J2 1 4 family=red",
	},
	{name: "empty field", text: "Job,Saw,Note,Drill,Due\nA,3,,2,\nB,1,,4,\nC,5,,7,\n", want: plain},
	{
		name: "other columns", text: "Job,Customer,Saw,Drill,Price\nA,Acme,3,2,90\nB,Acme,1,4,80\n",
		want: `Saw Drill; A 3 2 "Customer"=Acme "Price"=90; B 1 4 "Customer"=Acme "Price"=80`, notices: "Price",
	},
	{
		name: "odd column", text: "Job,M1,M2,Foo\nA,3,2,70\nB,1,4,80\n", want: "M1 M2 Foo; A 3 2 70; B 1 4 80",
		notices: "--role D=ignore",
	},
	{
		name: "chosen roles", text: "Job,M1,M2,Foo\nA,3,2,70\n",
		options: sheet.Options{Roles: map[string]sheet.Role{"foo": sheet.Due, "B": sheet.Ignored}},
		want:    "M2; A 2 due=70",
	},
	{
		name: "role for nothing", text: clean, options: sheet.Options{Roles: map[string]sheet.Role{"Z": sheet.Due}},
		faults: `no "Z"`,
	},
	{
		name: "repeated names", text: "Job,Saw,Saw\nA,3,2\nA,1,4\nA (2),5,7\n",
		want: "Saw Saw (2); A 3 2; A (3) 1 4; A (2) 5 7", notices: "repeated job|repeated machine",
	},
	{
		name: "machines per stage", text: clean + "Number of machines,2,1\n",
		want: "Saw<count=2> Drill; A 3 2; B 1 4; C 5 7",
	},
	{
		name: "machines per stage in a column", text: "Stage,Machines,J1,J2\nS1,2,5,6\nS2,1,7,8\n",
		want: "S1<count=2> S2; J1 5 7; J2 6 8", notices: "--jobs-in rows",
	},
	{
		name: "route in the cells", text: "Job,Op1,Op2\nA,\"(M2,3)\",\"(M1,2)\"\nB,\"(M1,1)\",\"(M2,4)\"\n",
		faults: "no processing times",
	},
}

var longForms = []example{
	{
		name: "by job", text: "job,machine,time\nA,Saw,3\nA,Drill,2\nB,Saw,1\nB,Drill,4\nC,Saw,5\nC,Drill,7\n",
		want: plain,
	},
	{
		name: "by machine",
		text: "Maschine;Dauer (min);Auftrag\nSaw;3;A\nSaw;1;B\nSaw;5;C\nDrill;2;A\nDrill;4;B\nDrill;7;C\n",
		want: inMinutes,
	},
	{
		name: "name written once", text: "Job,Operation,Time,Due\nA,Saw,3,9\n,Drill,2,\nB,Saw,1,8\n,Drill,4,8\n",
		want: "Saw Drill; A 3 2 due=9; B 1 4 due=8",
	},
	{
		name: "steps", text: "job,step,machine,time\nA,20,Drill,2\nA,10,Saw,3\nB,10,Saw,1\nB,20,Drill,4\n",
		want: "Saw Drill; A 3 2; B 1 4",
	},
	{
		name: "missing operation", text: "job,machine,time\nA,Saw,3\nA,Pack,2\nB,Saw,1\nB,Drill,4\nB,Pack,5\n",
		want: "Saw Drill Pack; A 3 0 2; B 1 4 5", notices: "A on Drill",
	},
	{
		name: "shuffled", text: "job,machine,time\nA,M2,2\nB,M1,1\nA,M1,3\nB,M2,4\n", want: "M1 M2; A 3 2; B 1 4",
		notices: "different orders",
	},
	{
		name: "numbers", text: "1,1,3\n1,2,2\n2,1,1\n2,2,4\n3,1,5\n3,2,7\n", want: "1 2; 1 3 2; 2 1 4; 3 5 7",
		notices: "one operation",
	},
	{
		name: "unknown headers", text: "työ,kone,aika\nA,Saw,3\nA,Drill,2\nB,Saw,1\nB,Drill,4\n",
		want: "Saw Drill; A 3 2; B 1 4", notices: "one operation",
	},
	{name: "job shop", text: "job,step,machine,time\nA,1,M1,3\nA,2,M2,2\nB,1,M2,1\nB,2,M1,4\n", faults: "job shop"},
	{
		name: "parallel machines", text: "job,stage,machine,time\nA,1,M1,3\nA,1,M2,2\nA,2,M3,1\n",
		want: "M1<stage=Step 1> M2<stage=Step 1> M3; A 3 2 1", notices: "--stages none",
	},
	{name: "twice", text: "job,machine,time\nA,Saw,3\nA,Drill,2\nA,Saw,1\n", faults: "row 2 and row 4"},
	{name: "two due dates", text: "job,machine,time,due\nA,Saw,3,9\nA,Drill,2,8\n", faults: "cell D3"},
	{
		name: "no jobs", text: "Line,Operation,Time,Yield %\nL1,Saw,3,99\nL1,Drill,2,98\nL2,Saw,1,97\n",
		faults: "no column names the jobs",
	},
}

var values = []example{
	{
		name: "decimal commas", text: "Job;Saw;Drill\nA;3,5;1.234,5\nB;1 200;2.000\n",
		want: "Saw Drill; A 3.5 1234.5; B 1200 2000",
	},
	{
		name: "decimal points", text: "Job,Saw,Drill\nA,3.50,\"1,234.5\"\nB,\"1,200\",1.5E+02\n",
		want: "Saw Drill; A 3.5 1234.5; B 1200 150",
	},
	{name: "three decimals", text: "Job,Saw,Drill\nA,3.125,2.375\n", want: "Saw Drill; A 3.125 2.375"},
	{
		name: "doubtful comma", text: "Job\tSaw\tDrill\nA\t1,234\t850\n", want: "Saw Drill; A 1234 850",
		notices: "cell B2|--decimal comma",
	},
	{
		name: "doubtful point", text: "Job;Saw;Drill\nA;1.234;850\n", want: "Saw Drill; A 1234 850",
		notices: "--decimal point",
	},
	{
		name: "chosen mark", text: "Job\tSaw\tDrill\nA\t1,234\t850\n", options: sheet.Options{Decimal: sheet.Comma},
		want: "Saw Drill; A 1.234 850",
	},
	{
		name: "wrong mark", text: "Job;Saw\nA;1.5\n", options: sheet.Options{Decimal: sheet.Comma},
		faults: "cell B2|decimal comma",
	},
	{
		name: "durations", text: "Job,Saw,Drill\nA,1:30,0:01:30\nB,90 min,1.5h\nC,1h30,2 Std.\n",
		want: "Saw Drill [min]; A 1:30 0:01:30; B 90 1.5 h; C 1 h 30 min 2 h", notices: "hours and minutes",
	},
	{name: "minutes and seconds", text: "Job,Saw (mm:ss)\nA,1:30\n", want: "Saw [min]; A 1 min 30 s"},
	{
		name: "units differ", text: "Job,Saw (min),Oven (h),Due (days)\nA,3,2,1\n",
		want: "Saw Oven [min]; A 3 2 h due=1 day",
	},
	{
		name: "one value has a unit", text: "Job,Saw,Drill\nA,45,1.5h\nB,30,20\n",
		want: "Saw Drill [min]; A 45 1.5 h; B 30 20", notices: "--unit",
	},
	{
		name: "converted", text: "Job,Saw (h)\nA,3\n", options: sheet.Options{Unit: "min"},
		want: "Saw [min]; A 3 h", notices: "converted",
	},
	{name: "blanks", text: "Job,Saw,Drill\nA,,2\nB,1,-\n", want: "Saw Drill; A 0 2; B 1 0", notices: "B2, C3"},
	{
		name: "blank machine", text: "Job,M1,M2,M3\nA,1,,2\nB,1,,4\n", want: "M1 M2 M3; A 1 0 2; B 1 0 4",
		notices: "C2, C3",
	},
	{
		name: "blank job", text: "Job,M1,M2\nJ1,3,2\nJ2,,\nJ3,5,7\n", want: "M1 M2; J1 3 2; J2 0 0; J3 5 7",
		notices: "B3, C3",
	},
	{name: "overdue", text: "Job,Saw,Due\nA,3,-4\n", want: "Saw; A 3 due=-4"},
	{
		name: "dates",
		text: "Job;Saw;Due\nA;3;8.1.2027\nB;1;2027/01/09 4:30 PM\nC;1;Jan 10, 2027\nD;1;11. März 2027\n" +
			"E;1;12-Jan-27\n",
		want: "Saw; A 3 due=2027-01-08; B 1 due=2027-01-09 16:30; C 1 due=2027-01-10; D 1 due=2027-03-11; " +
			"E 1 due=2027-01-12",
	},
	{
		name: "one date tells", text: "Job,Saw,Due\nA,3,1/8/2027\nB,1,1/13/2027\n",
		want: "Saw; A 3 due=2027-01-08; B 1 due=2027-01-13",
	},
	{name: "no date tells", text: "Job,Saw,Due\nA,3,01/08/2027\n", faults: "cell C2|--dates"},
	{
		name: "chosen order", text: "Job,Saw,Due\nA,3,01/08/2027\n", options: sheet.Options{Dates: sheet.DayFirst},
		want: "Saw; A 3 due=2027-08-01",
	},
	{name: "dates disagree", text: "Job,Saw,Due\nA,3,13/1/2027\nB,1,1/13/2027\n", faults: "cell C3"},
	{
		name: "all faults at once", text: "Job,Saw,Drill\nA,-3,two\nB,#N/A,4\nC,5,2027-01-02\n",
		faults: `cell B2: "-3" is negative|cell C2: "two" is text|cell B3: "#N/A" is the error|cell C4`,
	},
	{
		name: "several times", text: "Job,Tour,Presse\nA,15; 10,2\nB,17; 13,4\n",
		want: "Tour 1<stage=Tour> Tour 2<stage=Tour> Presse; A 15 10 2; B 17 13 4", notices: "parallel",
	},
	{name: "a column of text", text: "Job,M1,M2,M3\nA,1,2,tbd\nB,1,4,tbd\n", faults: "cell D2|cell D3"},
	{
		name: "first machine is text", text: "Job,Alfa,Beta,Gamma\nA,n/a,2,1\nB,n/a,4,3\nC,5,4,3\n",
		faults: "cell B2|cell B3",
	},
	{name: "first job is text", text: "Job,Saw,Drill\nA,tbd,n/a\nB,1,4\n", faults: "cell B2|cell C2"},
	{name: "last job is text", text: clean + "D,tbd,tbd\n", faults: "cell B5|cell C5"},
	{name: "fault in the first of bare rows", text: "3,x,4\n1,4,2\n5,7,1\n", faults: "cell B1"},
	{name: "fault in the first column of bare rows", text: "x,2,4\n1,4,2\n5,7,1\n", faults: "cell A1"},
	{name: "too large", text: "Job,Saw\nA,99999999999999999999\n", faults: "cell B2|64 bits"},
}

func TestContainers(t *testing.T) { run(t, containers) }
func TestLayouts(t *testing.T)    { run(t, layouts) }
func TestLongForm(t *testing.T)   { run(t, longForms) }
func TestValues(t *testing.T)     { run(t, values) }
