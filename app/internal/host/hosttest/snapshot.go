package hosttest

import (
	"fmt"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"strconv"
	"testing"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
)

// Snapshot fails if the window does not look like testdata/name.png. With
// FLOWSHOP_SNAPSHOTS=write it writes that file instead. Processors round edges
// differently, so unlike Fyne's own check it lets a few pixels differ.
func (h *Host) Snapshot(tb testing.TB, name string) {
	tb.Helper()
	const mostDifferent = 150
	got, path := h.Window.Canvas().Capture(), filepath.Join("testdata", name+".png")
	if os.Getenv("FLOWSHOP_SNAPSHOTS") == "write" {
		writePNG(tb, path, got)
		return
	}
	file := testshop.Must[*os.File](tb)(os.Open(path))
	defer file.Close()
	want := testshop.Must[image.Image](tb)(png.Decode(file))
	if different := differentPixels(got, want); different > mostDifferent || got.Bounds() != want.Bounds() {
		failed := filepath.Join(os.TempDir(), "flowshop-snapshots", name+".png")
		writePNG(tb, failed, got)
		tb.Errorf("%d pixels differ between %s and %s", different, failed, path)
	}
}

func writePNG(tb testing.TB, path string, img image.Image) {
	err := os.MkdirAll(filepath.Dir(path), 0o755)
	if err != nil {
		tb.Fatal(err)
	}
	file := testshop.Must[*os.File](tb)(os.Create(path))
	defer file.Close()
	err = (&png.Encoder{CompressionLevel: png.BestCompression}).Encode(file, img)
	if err != nil {
		tb.Fatal(err)
	}
}

func differentPixels(a, b image.Image) (count int) {
	apart := func(u, v uint32) bool { return max(u, v)-min(u, v) > 0x0800 }
	for y := range a.Bounds().Dy() {
		for x := range a.Bounds().Dx() {
			r1, g1, b1, _ := a.At(x, y).RGBA()
			r2, g2, b2, _ := b.At(x, y).RGBA()
			if apart(r1, r2) || apart(g1, g2) || apart(b1, b2) {
				count++
			}
		}
	}
	return count
}

// PaintShop returns thirty orders on a line with two presses, a paint booth that
// works two shifts, and an unattended oven after which the parts must cool.
func PaintShop() draft.Draft {
	d := draft.Draft{
		Name: "Paint shop", Unit: engine.Minutes, Objective: engine.Tardiness,
		Start: "2027-01-04 07:00", Shifts: "Mon-Fri 07:00-12:00,12:30-16:00",
		Machines: []draft.Machine{
			{Name: "Laser"},
			{Name: "Press", Count: "2"},
			{Name: "Weld"},
			{Name: "Paint", Shifts: "Mon-Fri 06:00-22:00"},
			{Name: "Oven", Unattended: "yes", Wait: "2 h"},
			{Name: "Pack"},
		},
		Changeovers: []draft.Changeover{{Machine: "Paint", From: "*", To: "*", Time: "15"}},
		Columns:     []string{"Customer"},
	}
	r := testshop.Rand(1)
	for j := range 30 {
		job := draft.Job{
			Name: fmt.Sprint("SO-", 24101+j), Due: fmt.Sprint("2027-01-0", 5+r.IntN(3)),
			Family: []string{"White", "Red", "Black", "Blue"}[r.IntN(4)],
			Texts:  []string{[]string{"North depot", "South depot", "Export"}[r.IntN(3)]},
		}
		for _, most := range []int{60, 130, 60, 70, 80, 40} {
			job.Times = append(job.Times, strconv.Itoa(15+r.IntN(most)))
		}
		d.Jobs = append(d.Jobs, job)
	}
	return d
}
