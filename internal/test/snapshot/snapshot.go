// Package snapshot holds a view to a stored picture of it.
package snapshot

import (
	"image"
	"image/png"
	"os"
	"path/filepath"
	"testing"

	"flowshop/internal/test/testshop"
)

// Match fails if a picture does not look like testdata/name.png. With
// FLOWSHOP_SNAPSHOTS=write it writes that file instead. Processors round edges
// differently, so unlike Fyne's own check it lets a few pixels differ.
func Match(tb testing.TB, name string, got image.Image) {
	tb.Helper()
	const mostDifferent = 150
	path := filepath.Join("testdata", name+".png")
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
