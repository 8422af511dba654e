package cli

import (
	"fmt"
	"io"
	"os"
	"sync"
	"sync/atomic"
	"time"

	"flowshop/engine"
	"flowshop/internal/text/display"
)

// meter keeps one line of a terminal up to date while a method runs. It writes
// nothing to a file or a pipe.
type meter struct {
	latest atomic.Pointer[engine.Progress]
	done   chan struct{}
	drawer sync.WaitGroup
}

func startMeter(w io.Writer, in *engine.Instance, id string, limit time.Duration) *meter {
	m := &meter{done: make(chan struct{})}
	if isTerminal(w) {
		m.drawer.Go(func() { m.draw(w, in, id, limit) })
	}
	return m
}

func (m *meter) update(p engine.Progress) { m.latest.Store(&p) }

func (m *meter) stop() {
	close(m.done)
	m.drawer.Wait()
}

func (m *meter) draw(w io.Writer, in *engine.Instance, id string, limit time.Duration) {
	began, width := time.Now(), 0
	tick := time.NewTicker(200 * time.Millisecond)
	defer tick.Stop()
	for {
		select {
		case <-m.done:
			if width > 0 {
				fmt.Fprintf(w, "\r%*s\r", width+len("^C"), "")
			}
			return
		case <-tick.C:
		}
		line := fmt.Sprintf("%s: %.1f s", id, time.Since(began).Seconds())
		if limit > 0 {
			line = fmt.Sprintf("%s: %.1f s of %s", id, time.Since(began).Seconds(), display.RunTime(limit.Seconds()))
		}
		if p := m.latest.Load(); p != nil {
			goal := display.FigureOf(in.Objective())
			line += fmt.Sprintf(", best %s, bound %s", goal.Amount(in, p.Best), goal.Amount(in, p.Bound))
		}
		line += " (Ctrl-C stops)"
		width = max(width, len(line))
		fmt.Fprintf(w, "\r%-*s", width, line)
	}
}

func isTerminal(w io.Writer) bool {
	f, ok := w.(*os.File)
	if !ok {
		return false
	}
	info, err := f.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}
