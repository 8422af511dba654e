package xlsx

import (
	"archive/zip"
	"compress/flate"
	"context"
	"io"
	"strings"
)

// newArchive packs for speed, and stops when ctx ends: excelize takes no context.
func newArchive(ctx context.Context, w io.Writer) archive {
	packer := zip.NewWriter(cancellable{ctx, w})
	packer.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) {
		return flate.NewWriter(w, flate.BestSpeed)
	})
	return archive{packer}
}

type archive struct{ *zip.Writer }

// Create finishes the escapes in the parts that hold protected text.
func (a archive) Create(name string) (io.Writer, error) {
	part, err := a.Writer.Create(name)
	if strings.HasPrefix(name, "xl/worksheets/sheet") || strings.HasPrefix(name, "xl/charts/chart") {
		return unmasking{part}, err
	}
	return part, err
}

type cancellable struct {
	ctx context.Context
	w   io.Writer
}

func (c cancellable) Write(p []byte) (int, error) {
	if err := c.ctx.Err(); err != nil {
		return 0, err
	}
	return c.w.Write(p)
}
