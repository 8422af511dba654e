package app

import (
	"testing"
	"time"
)

// stillInput has no events, and never runs out of time.
type stillInput struct{ waiting, woken chan struct{} }

func (i stillInput) Wait(time.Duration) { i.waiting <- struct{}{}; <-i.woken }
func (i stillInput) Wake()              { i.woken <- struct{}{} }

func TestPostedWorkIsNeverSleptOn(t *testing.T) {
	input, queued := stillInput{make(chan struct{}, 1), make(chan struct{}, 1)}, 0
	l := &loop{input: input, do: func(func()) { queued++ }}

	l.post(func() {})
	if l.nap(time.Hour) || len(input.waiting) > 0 {
		t.Error("it slept just after a post")
	}

	quiet := make(chan bool)
	go func() { quiet <- l.nap(time.Hour) }()
	<-input.waiting
	l.post(func() {})
	if <-quiet {
		t.Error("a nap that a post ended counts as quiet")
	}

	l.ended.Store(true)
	l.post(func() {})
	if queued != 2 {
		t.Errorf("%d calls reached Fyne, want the two before the end", queued)
	}
}
