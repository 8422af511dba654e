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
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/session"
)

// Host connects a panel to the window and the open document.
type Host struct {
	App     fyne.App
	Window  fyne.Window
	Session *session.Session
	// Post runs a function on the UI goroutine. It is the only way back from
	// the background, and lets tests put such calls in order.
	Post func(func())
	// Notify shows a short message in the status bar.
	Notify func(string)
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

// Fail shows err, if it is not nil, in a dialog that wraps and scrolls.
func (h *Host) Fail(title string, err error) {
	if err != nil {
		h.Ask(title, Sentence(err.Error()), Answer{Label: "OK"})
	}
}

// Answer is a button of a question.
type Answer struct {
	Label string
	Then  func()
}

// Ask shows a message with a button for each answer. The last is the default,
// taken by Enter; the first is taken by Escape.
func (h *Host) Ask(title, message string, answers ...Answer) {
	const width, tallest = 520, 360
	text := widget.NewLabel(message)
	text.Wrapping = fyne.TextWrapWord
	text.Resize(fyne.NewSize(width, 0))
	scroll := container.NewVScroll(text)
	scroll.SetMinSize(fyne.NewSize(width, min(text.MinSize().Height+theme.Padding(), tallest)))
	d := dialog.NewCustomWithoutButtons(title, scroll, h.Window)
	take := func(a Answer) func() {
		return func() {
			if d.Hide(); a.Then != nil {
				a.Then()
			}
		}
	}
	var buttons []fyne.CanvasObject
	var last *Button
	for _, a := range answers {
		last = NewButton(a.Label, take(a))
		last.OnEscape, last.Scroll = take(answers[0]), scroll
		buttons = append(buttons, last)
	}
	last.Importance = widget.HighImportance
	d.SetButtons(buttons)
	d.Show()
	h.Window.Canvas().Focus(last)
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
