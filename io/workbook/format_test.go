package workbook

import (
	"os"
	"reflect"
	"testing"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
	"flowshop/io/project"
)

// testdata/format1.xlsx is an export of the first document format's test file.
// It stands for the workbooks that people have kept: never write it again.
func TestAWorkbookOfFormatOneOpensWhole(t *testing.T) {
	file, build := testshop.Must[[]byte](t), testshop.Must[*engine.Instance](t)
	want := testshop.Must[project.Document](t)(project.Read(file(os.ReadFile("../project/testdata/format1.flowshop"))))
	got, notices, err := Read(file(os.ReadFile("testdata/format1.xlsx")))
	if err != nil || len(notices) > 0 {
		t.Fatal(err, notices)
	}
	a, b := build(got.Draft.Build()), build(want.Draft.Build())
	if a.Fingerprint() != b.Fingerprint() || !reflect.DeepEqual(a.Spec().Jobs, b.Spec().Jobs) || !reflect.DeepEqual(a.Calendar(), b.Calendar()) {
		t.Errorf("the problem came back as %+v", got.Draft)
	}
	// A plan that was out of date is not exported.
	if !reflect.DeepEqual(got.Settings, want.Settings) || !reflect.DeepEqual(got.Plans, want.Plans[:2]) {
		t.Errorf("the settings are %+v and the plans %+v", got.Settings, got.Plans)
	}
}
