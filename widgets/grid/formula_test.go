package grid

import "testing"

func TestCopy_TextCannotRunAsAFormula(t *testing.T) {
	s := newSheet(t, 3, 3)
	s.typed[Cell{1, 1}] = "=1+1"
	s.Select(Cell{1, 1}, Cell{1, 1})
	s.press("ctrl+C Down ctrl+V")
	if copied, pasted := clipboard().Content(), s.typed[Cell{2, 1}]; copied != "'=1+1" || pasted != "=1+1" {
		t.Errorf("copied %q, pasted %q", copied, pasted)
	}
}
