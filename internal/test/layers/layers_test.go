// Package layers_test holds the imports of the whole module to their one direction.
package layers_test

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

const root = "../../.."

// floors lists folders from the bottom up. A package imports only from its own
// folder and from the floors below; folders on one floor do not know each other.
// A package belongs to the longest folder that holds it.
var floors = [][]string{
	{"engine/internal/timing"},
	{"engine"},
	{"engine/internal/solving", "engine/bench"},
	{"engine/internal/matrix"},
	{"engine/internal/sequence"},
	{"engine/internal/classic"},
	{"engine/internal/portfolio"},
	{"engine/internal/line"},
	{"engine/methods", "engine/search"},
	{"internal/text"},
	{"internal/draw"},
	{"internal/storage"},
	{"io/draft"},
	{"io/sheet"},
	{"io/project"},
	{"io/report"},
	{"internal/tables", "internal/planning"},
	{"io"},
	{"assets", "docs"},
	{"internal/front", "widgets"},
	{"app"},
	{"cmd"},
	{"internal/test"},
}

// confined names the only folders that may import a package.
var confined = map[string][]string{
	"fyne.io/fyne/v2":                  {"widgets", "app", "cmd/flowshop-gui"},
	"fyne.io/fyne/v2/app":              {"cmd/flowshop-gui"}, // it needs cgo and a display
	"github.com/go-gl":                 {"cmd/flowshop-gui"},
	"github.com/wcharczuk/go-chart/v2": {"io/chart"}, // it is archived
	"github.com/xuri/excelize/v2":      {"internal/storage", "io/workbook", "io/sheet", "internal/front/files"},
	"flowshop/app":                     {"app", "cmd/flowshop-gui"},
	"flowshop/widgets":                 {"widgets", "app"},
	"flowshop/engine/bench":            {"io", "internal", "app"}, // no solver sees a best-known value
}

func under(path string, folders ...string) bool {
	return slices.ContainsFunc(folders, func(f string) bool { return path == f || strings.HasPrefix(path, f+"/") })
}

// home returns the folder that holds path, and its floor or -1.
func home(path string) (folder string, floor int) {
	floor = -1
	for k, folders := range floors {
		for _, f := range folders {
			if under(path, f) && len(f) > len(folder) {
				folder, floor = f, k
			}
		}
	}
	return folder, floor
}

func allowed(file, imported string) bool {
	if own, ok := strings.CutPrefix(imported, "flowshop/"); ok {
		from, fromFloor := home(file)
		to, toFloor := home(own)
		if toFloor < 0 || from != to && toFloor >= fromFloor {
			return false
		}
	}
	for pkg, folders := range confined {
		if under(imported, pkg) && !under(file, folders...) {
			return false
		}
	}
	return true
}

func TestTheRuleRefusesWhatItShould(t *testing.T) {
	for _, c := range [][2]string{
		{"engine/instance.go", "flowshop/io/draft"},
		{"io/sheet/read.go", "fyne.io/fyne/v2/widget"},
		{"widgets/grid/grid.go", "flowshop/app/internal/session"},
		{"engine/methods/best.go", "flowshop/engine/bench"},
		{"cmd/flowshop/main.go", "flowshop/app"},
		{"io/sheet/read.go", "flowshop/internal/front/files"},
		{"internal/storage/cells/grid.go", "flowshop/io/draft"},
		{"widgets/grid/grid.go", "flowshop/internal/front/files"},
		{"engine/instance.go", "flowshop/engine/internal/matrix"},
		{"io/sheet/read.go", "flowshop/internal/unranked"},
	} {
		if allowed(c[0], c[1]) {
			t.Errorf("%s may import %s", c[0], c[1])
		}
	}
}

func TestNoFolderImportsFromAbove(t *testing.T) {
	for k, floor := range floors {
		for _, folder := range floor {
			for _, other := range slices.Concat(floors[k:]...) {
				if other != folder && allowed(folder+"/file.go", "flowshop/"+other) {
					t.Errorf("%s may import %s", folder, other)
				}
			}
		}
	}
}

func TestImportsRunOneWay(t *testing.T) {
	files := 0
	err := filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		f, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		files++
		file := strings.TrimPrefix(filepath.ToSlash(path), root+"/")
		for _, spec := range f.Imports {
			if imported, _ := strconv.Unquote(spec.Path.Value); !allowed(file, imported) {
				t.Errorf("%s imports %s", file, imported)
			}
		}
		return nil
	})
	if err != nil || files == 0 {
		t.Fatalf("read %d files: %v", files, err)
	}
}
