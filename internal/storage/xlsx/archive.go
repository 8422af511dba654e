package xlsx

import (
	"archive/zip"
	"compress/flate"
	"context"
	"io"
)

// newArchive packs for speed, and stops when ctx ends: excelize takes no context.
func newArchive(ctx context.Context, w io.Writer) *zip.Writer {
	archive := zip.NewWriter(cancellable{ctx, w})
	archive.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) { return flate.NewWriter(w, 2) })
	return archive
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
