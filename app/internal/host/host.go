// Package host is what the window gives each of its panels.
package host

import (
	"fmt"
	"log"
	"runtime/debug"
	"strings"
	"unicode"
	"unicode/utf8"

	"fyne.io/fyne/v2"

	"flowshop/app/internal/prefs"
	"flowshop/app/internal/session"
)

// Host connects a panel to the window and the open document.
type Host struct {
	App     fyne.App
	Window  fyne.Window
	Session *session.Session
	Prefs   *prefs.Store
	// Post runs a function on the UI goroutine. It is the only way back from
	// the background, and lets tests put such calls in order.
	Post func(func())
	// Notify shows a short message in the status bar.
	Notify func(string)
	// Replan opens the dialog that replans from now.
	Replan func()
	// Solve does what the Solve button does.
	Solve func()

	dialogs []*Dialog // those that are open, from the bottom up
}

// Go runs work in the background, then the function it returns, if any, on the
// UI goroutine. A panic is logged and shown, and the window lives on.
func (h *Host) Go(work func() (then func())) {
	go func() {
		defer func() {
			if cause := recover(); cause != nil {
				log.Printf("unexpected error: %v\n%s", cause, debug.Stack())
				h.Post(func() { h.Fail("Unexpected error", fmt.Errorf("%v\n\nHelp > Show log has the details", cause)) })
			}
		}()
		if then := work(); then != nil {
			h.Post(then)
		}
	}()
}

// Sentence gives an error's text a capital.
func Sentence(text string) string {
	if text == "" {
		return ""
	}
	first, size := utf8.DecodeRuneInString(text)
	if word, _, _ := strings.Cut(text, " "); strings.ContainsAny(word, "./\\") {
		return text // a file's name
	}
	return string(unicode.ToUpper(first)) + text[size:]
}
