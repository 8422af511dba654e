package app

import (
	"sync"
	"sync/atomic"
	"time"

	"fyne.io/fyne/v2"
)

// Input is the window system's queue of events, on which an idle window sleeps.
type Input interface {
	// Wait handles the next event, or returns once the time is up. It is called on the UI goroutine.
	Wait(time.Duration)
	// Wake ends a Wait, from any goroutine.
	Wake()
}

// loop is Fyne's event loop, made to sleep while idle and to end safely.
type loop struct {
	input Input
	do    func(func()) // fyne.Do
	ended atomic.Bool

	mu             sync.Mutex
	posted, asleep bool
}

// run shows the window until it is closed or a signal ends the program.
func (l *loop) run(a fyne.App, w fyne.Window) {
	// Fyne 2.7 queues its hook for saving preferences while it empties the queue
	// for the last time, and waits for ever if the hook comes just too late.
	// SetOnStopped would meet the same race.
	if hooks, ok := a.Lifecycle().(interface{ SetOnStoppedHookExecuted(func()) }); ok {
		hooks.SetOnStoppedHookExecuted(nil)
	}
	if !a.Settings().ShowAnimations() { // a blinking cursor needs every frame
		go l.doze()
	}
	w.SetMaster()
	w.SetOnClosed(func() { l.ended.Store(true) })
	w.ShowAndRun()
	l.ended.Store(true)
}

// post runs f on the UI goroutine, unless the loop is ending: Fyne would then
// run it on the caller's goroutine.
func (l *loop) post(f func()) {
	if l.ended.Load() {
		return
	}
	l.do(f)
	l.mu.Lock()
	defer l.mu.Unlock()
	l.posted = true
	if l.asleep {
		l.input.Wake()
	}
}

// doze holds the UI goroutine in naps while nothing happens, as Fyne would look
// for events 60 times a second. Fyne has one frame between naps. They start
// short, for a frame that is still due, and never grow past a second, which is
// how long Fyne's own calls, as for a signal, may have to wait.
func (l *loop) doze() {
	const alert, shortest, longest, frame = time.Second, 40 * time.Millisecond, time.Second, 2 * time.Millisecond
	quiet := make(chan bool, 1)
	for length := shortest; ; {
		if length == shortest {
			time.Sleep(alert)
		}
		time.Sleep(frame)
		if l.ended.Load() {
			return
		}
		l.do(func() { quiet <- l.nap(length) })
		if <-quiet {
			length = min(2*length, longest)
		} else {
			length = shortest
		}
	}
}

// nap reports whether nothing was posted since the last one, and no event cut this one short.
func (l *loop) nap(length time.Duration) (quiet bool) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if !l.posted && !l.ended.Load() {
		began := time.Now()
		l.asleep = true
		l.mu.Unlock()
		l.input.Wait(length)
		l.mu.Lock()
		quiet = !l.posted && (time.Since(began)-length).Abs() < 20*time.Millisecond // Windows's timers are coarse
	}
	l.posted, l.asleep = false, false
	return quiet
}
