package app

import (
	"cmp"
	"fmt"
	"log"
	"path/filepath"
	"time"

	"flowshop/app/internal/host"
	"flowshop/app/internal/recovery"
	"flowshop/app/internal/session"
	"flowshop/internal/text/display"
)

// rescueDelay is the most that an edit waits before it is copied. It counts
// from the first edit, so that steady typing cannot put it off.
const rescueDelay = time.Second

// rescue copies unsaved work to the recovery slot, and offers back what a
// crashed window left.
type rescue struct {
	window  *window
	dir     string
	slot    *recovery.Slot
	turn    int
	timer   *time.Timer // nil while no copy is due
	settled bool        // the planner has saved the work or given it up
}

func newRescue(w *window, dir string) *rescue {
	r := &rescue{window: w, dir: dir, slot: recovery.NewSlot(dir)}
	w.Session.Subscribe(session.Stored, r.onChanged)
	return r
}

func (r *rescue) onChanged() {
	switch {
	case !r.window.Session.Unsaved():
		r.turn++
		go r.slot.Clear(r.turn)
	case r.timer == nil:
		r.timer = time.AfterFunc(rescueDelay, func() { r.window.Post(func() { r.timer = nil; r.copy(func() {}) }) })
	}
}

// copy calls done in the background once the copy is on disk.
func (r *rescue) copy(done func()) {
	w := r.window
	if !w.Session.Unsaved() {
		return
	}
	r.turn++
	turn, doc, origin := r.turn, w.Session.Document(), w.file.path
	w.Go(func() func() {
		if err := r.slot.Write(turn, doc, origin); err != nil {
			log.Printf("recovery: %v", err)
			return func() { w.Notify(fmt.Sprintf("Save soon: no recovery copy can be kept (%v).", err)) }
		}
		done()
		return nil
	})
}

func (r *rescue) end() {
	if r.timer != nil {
		r.timer.Stop()
	}
	writing.Lock()
	defer writing.Unlock()
	if r.settled || !r.window.Session.Unsaved() {
		r.slot.Discard()
		return
	}
	if err := r.slot.Write(r.turn+1, r.window.Session.Document(), r.window.file.path); err != nil {
		log.Printf("recovery: %v", err)
	}
	r.slot.Release()
}

// offer asks about each orphan until one is taken, and calls otherwise if none is.
func (r *rescue) offer(otherwise func()) {
	r.window.Go(func() func() {
		orphans, err := recovery.Orphans(r.dir)
		if err != nil {
			log.Print(err)
		}
		return func() { r.ask(orphans, otherwise) }
	})
}

// ask loads the first orphan in the background, so that Recover acts at once.
func (r *rescue) ask(orphans []recovery.Orphan, otherwise func()) {
	if len(orphans) == 0 {
		otherwise()
		return
	}
	r.window.Go(func() func() {
		loaded := session.Load(orphans[0].Document, stem(orphans[0].Origin))
		return func() { r.askAbout(loaded, orphans, otherwise) }
	})
}

func (r *rescue) askAbout(loaded session.Loaded, orphans []recovery.Orphan, otherwise func()) {
	w, o := r.window, orphans[0]
	d := o.Document.Draft
	name := cmp.Or(d.Name, "an untitled plan")
	if o.Origin != "" {
		name = filepath.Base(o.Origin)
	}
	next := func(drop func()) func() { return func() { go drop(); r.ask(orphans[1:], otherwise) } }
	w.Ask("Recover unsaved work?",
		fmt.Sprintf("Flowshop did not close properly. It kept your changes to %s (%s) as of %s.",
			name, display.Size(len(d.Jobs), len(d.Machines), d.Unit), o.Written.Format("Mon 2 Jan 15:04:05")),
		host.Answer{Label: "Ask next time", Then: next(o.Release)},
		host.Answer{Label: "Discard", Then: next(o.Discard)},
		host.Answer{Label: "Recover", Then: func() {
			// With no digest, the first save asks: the file may have changed since the crash.
			w.load(loaded, file{path: o.Origin}, true)
			r.copy(o.Discard)
			for _, other := range orphans[1:] {
				other.Release()
			}
		}})
}
