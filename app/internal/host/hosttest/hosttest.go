// Package hosttest runs panels without a display.
package hosttest

import (
	"path/filepath"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"flowshop/app/internal/host"
	"flowshop/app/internal/prefs"
	"flowshop/app/internal/session"
)

// Loop makes the test's goroutine the UI goroutine. Fyne's test driver would
// run posted functions on the goroutine that posts them, and so race.
type Loop struct {
	tb     testing.TB
	posted chan func()
}

// NewLoop returns an empty loop.
func NewLoop(tb testing.TB) *Loop { return &Loop{tb, make(chan func(), 4096)} }

// Post queues f for Until.
func (l *Loop) Post(f func()) { l.posted <- f }

// Until runs posted functions until done holds.
func (l *Loop) Until(done func() bool) {
	l.tb.Helper()
	stuck := time.After(time.Minute)
	for !done() {
		select {
		case f := <-l.posted:
			f()
		case <-stuck:
			l.tb.Fatal("what the test waits for never happened")
		}
	}
}

// Host is a host on Fyne's test driver.
type Host struct {
	*host.Host
	*Loop
	Notices []string
}

// New returns a host with an empty document and a window of 1280 x 720.
func New(tb testing.TB) *Host {
	h := &Host{Loop: NewLoop(tb)}
	app := test.NewTempApp(tb)
	h.Host = &host.Host{
		App: app, Window: app.NewWindow("test"), Session: session.New(h.Loop.Post), Post: h.Loop.Post,
		Prefs:  prefs.Open(filepath.Join(tb.TempDir(), "preferences.json")),
		Replan: func() {},
		Solve:  func() {},
		Notify: func(text string) { h.Notices = append(h.Notices, text) },
	}
	tb.Cleanup(h.Prefs.Flush)
	h.Window.Resize(fyne.NewSize(1280, 720))
	return h
}
