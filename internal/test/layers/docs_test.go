package layers_test

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestArchitectureShowsTheFloorsAndEveryPackage(t *testing.T) {
	data, err := os.ReadFile(root + "/docs/architecture.md")
	if err != nil {
		t.Fatal(err)
	}
	page := string(data)
	for k, floor := range floors {
		for _, folder := range floor {
			if row := fmt.Sprintf("| %d | `%s` |", k+1, folder); !strings.Contains(page, row) {
				t.Errorf("no row begins with %s", row)
			}
		}
	}
	missing := map[string]bool{}
	err = filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") {
			return err
		}
		folder := strings.TrimPrefix(filepath.ToSlash(filepath.Dir(path)), root+"/")
		if !strings.Contains(page, "`"+folder+"`") && !strings.Contains(page, "`"+filepath.Base(folder)+"`") {
			missing[folder] = true
		}
		return nil
	})
	if err != nil || len(missing) > 0 {
		t.Errorf("these packages are not listed: %v (%v)", missing, err)
	}
}
