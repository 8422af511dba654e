package project_test

import (
	"bytes"
	"os"
	"reflect"
	"strings"
	"testing"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// testdata/format2.flowshop stands for the documents that people have saved: never write it again.
func savedLine(t *testing.T) []byte {
	return testshop.Must[[]byte](t)(os.ReadFile("testdata/format2.flowshop"))
}

func TestFormatTwoKeepsItsMeaning(t *testing.T) {
	doc := read(t, savedLine(t))
	if again := written(t, doc); !bytes.Equal(again, savedLine(t)) {
		t.Errorf("it is saved again as %s", again)
	}
	kept := doc.Plans[1]
	for _, c := range []struct {
		plan project.Plan
		data draft.Draft
		want string
	}{{doc.Plans[0], doc.Draft, "2027-01-04 14:27"}, {kept, *kept.Draft, "2027-01-04 13:15"}} {
		in := testshop.Must[*engine.Instance](t)(c.data.Build())
		s := testshop.Must[*engine.Schedule](t)(c.plan.Schedule(in))
		if err := testshop.Check(s); err != nil {
			t.Error(err)
		}
		if end := draft.FormatDate(in.EndAt(s.Makespan)); end != c.want || c.plan.Fingerprint != in.Fingerprint() {
			t.Errorf("%s ends %s, on data with the fingerprint %s", c.plan.Name, end, in.Fingerprint())
		}
	}
}

// A field that is added later needs a saved document of its own.
func TestSavedDocumentsUseEveryField(t *testing.T) {
	data := append(saved(t), savedLine(t)...)
	var visit func(reflect.Type)
	visit = func(kind reflect.Type) {
		if kind.Kind() == reflect.Slice {
			kind = kind.Elem()
		}
		if kind.Kind() != reflect.Struct {
			return
		}
		for field := range kind.Fields() {
			name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
			if !bytes.Contains(data, []byte(`"`+name+`":`)) {
				t.Errorf("%s.%s is not in the test data", kind, field.Name)
			}
			visit(field.Type)
		}
	}
	visit(reflect.TypeFor[project.Document]())
}

func TestAnythingNewNeedsFormatTwo(t *testing.T) {
	for name, change := range map[string]func(*draft.Draft){
		"goal":     func(d *draft.Draft) { d.Objective = engine.LateJobs },
		"articles": func(d *draft.Draft) { d.Articles = []draft.Article{{}} },
	} {
		doc := formatOne()
		change(&doc.Draft)
		if !bytes.Contains(written(t, doc), []byte(`"version":2`)) {
			t.Errorf("with a new %s it stays in format 1", name)
		}
	}
	// Whatever field format 1 lacks is set in turn.
	for _, part := range []func(*draft.Draft) any{
		func(d *draft.Draft) any { return d },
		func(d *draft.Draft) any { return &d.Machines[0] },
		func(d *draft.Draft) any { return &d.Jobs[0] },
	} {
		for k := range reflect.TypeOf(part(new(formatOne().Draft))).Elem().NumField() {
			doc := formatOne()
			whole := reflect.ValueOf(part(&doc.Draft)).Elem()
			name, _, _ := strings.Cut(whole.Type().Field(k).Tag.Get("json"), ",")
			if bytes.Contains(saved(t), []byte(`"`+name+`":`)) {
				continue
			}
			switch field := whole.Field(k); field.Kind() {
			case reflect.String:
				field.SetString("1")
			case reflect.Bool:
				field.SetBool(true)
			default:
				field.Set(reflect.MakeSlice(field.Type(), 1, 1))
			}
			if !bytes.Contains(written(t, doc), []byte(`"version":2`)) {
				t.Errorf("with %s.%s it stays in format 1", whole.Type(), name)
			}
		}
	}
}

func TestRowsOfTheWrongLengthAreRefused(t *testing.T) {
	for _, field := range []string{`"setups":[`, `"waits":[`, `"texts":[`, `{"name":"Hinge","times":[`} {
		for _, count := range []int{1, 2} { // in the document's data, and then only in the kept plan's
			data := bytes.Replace(savedLine(t), []byte(field), []byte(field+`"",`), count)
			if count == 2 {
				data = bytes.Replace(data, []byte(field+`"",`), []byte(field), 1)
			}
			if _, err := project.Read(data); err == nil || !strings.Contains(err.Error(), "damaged") {
				t.Errorf("a cell more in %s gives %v", field, err)
			}
		}
	}
}
