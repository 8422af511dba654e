package cli_test

import (
	"reflect"
	"regexp"
	"strings"
	"testing"

	"flowshop/engine/methods"
)

func TestGenerate_IsTaillardsGenerator(t *testing.T) {
	table := succeed(t, "", "generate --jobs 20 --machines 5 --seed 873654221")
	if !strings.HasPrefix(table, "Job,M1,M2,M3,M4,M5\nJ1,54,79,16,66,58\n") {
		t.Errorf("the table starts %.50q", table)
	}
	piped := solve(t, table, "- -m given")
	if !reflect.DeepEqual(piped.Instance.Times, solve(t, "", "ta001 -m given").Instance.Times) {
		t.Error("its times are not those of ta001")
	}
}

func TestMethods(t *testing.T) {
	listed, all := succeed(t, "", "methods"), decode[[]map[string]any](t, succeed(t, "", "methods --json"))
	if len(all) != len(methods.All()) {
		t.Fatalf("%d methods", len(all))
	}
	for k, m := range methods.All() {
		parameters, described := []any{}, succeed(t, "", "methods "+m.ID)
		for _, p := range m.Parameters {
			parameters = append(parameters, map[string]any{"name": p.Name, "default": p.Default})
			if !strings.Contains(described, "--set "+p.Name+"="+p.Default) {
				t.Errorf("%s is described without %s", m.ID, p.Name)
			}
		}
		want := map[string]any{
			"id":         m.ID,
			"name":       m.Name,
			"family":     m.Family,
			"summary":    m.Summary,
			"citation":   m.Citation,
			"parameters": parameters,
		}
		if err := holds(all[k], want, m.ID); err != nil || !strings.Contains(listed, "  "+m.ID+" ") {
			t.Errorf("%s is not listed, or %v", m.ID, err)
		}
	}
}

// Scripts name these.
func TestMethods_KeepTheirIDs(t *testing.T) {
	succeed(
		t,
		"",
		"methods given best johnson page palmer cds gupta ra racs raes hundal-rajgopal ho-chang koulamas "+
			"suliman pour spirit gupta-chauhan frs neh neh-kk1 neh-it neh2 nme2 tre2 poe2 ple2 cg sg ga "+
			"p-gah cds-gah g-gah annealing tabu ig beam exact edd spt lpt",
	)
}

func TestHelp_ExamplesWork(t *testing.T) {
	jobs := "Job,Saw,Drill\nJ1,3,2\nJ2,1,4\nJ3,2,2\n"
	inFolder(t, map[string]string{"jobs.csv": jobs, "today.csv": jobs, "line.csv": "machine,count\nSaw,2\n"})
	succeed(t, "", "solve jobs.csv --out week.flowshop")
	for _, command := range []string{"--help", "solve --help", "what-if --help", "methods --help", "generate --help"} {
		examples := regexp.MustCompile(`(?s)Examples:\n(.*?)\n\n`).FindStringSubmatch(succeed(t, "", command))
		if examples == nil {
			t.Fatalf("%s has no examples", command)
		}
		for line := range strings.SplitSeq(examples[1], "\n") {
			line, _, _ = strings.Cut(line, " > ")
			piped := ""
			for step := range strings.SplitSeq(line, " | ") {
				step = strings.TrimPrefix(strings.TrimSpace(step), "flowshop ")
				if strings.HasPrefix(step, "what-if") || strings.HasPrefix(step, "solve") && !strings.Contains(step, "--saved") {
					step += " --iterations 1"
				}
				piped = succeed(t, piped, step)
			}
		}
	}
}
