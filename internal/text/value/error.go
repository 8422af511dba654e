package value

import (
	"errors"
	"fmt"
)

// The kinds of mistake that callers tell apart with [errors.Is].
var (
	ErrNotTime  = errors.New("the text is not a time")
	ErrTooLarge = errors.New("the number is too large: totals must fit 64 bits")
)

// Error is a whole sentence about a piece of text that cannot be read.
type Error struct {
	sentence string
	kind     error
}

// Error returns the sentence.
func (e *Error) Error() string { return e.sentence }

// Unwrap returns the kind of mistake, if it has one.
func (e *Error) Unwrap() error { return e.kind }

// Mistake returns an error whose format takes the text, cut short, as its first argument.
func Mistake(format, text string, more ...any) *Error {
	const most = 40
	if runes := []rune(text); len(runes) > most {
		text = string(runes[:most]) + "…"
	}
	return &Error{sentence: fmt.Sprintf(format, append([]any{text}, more...)...)}
}

func (e *Error) of(kind error) *Error {
	e.kind = kind
	return e
}

// TooLarge returns the error for a text whose value cannot be added up.
func TooLarge(text string) error {
	return Mistake("%q is too large: totals must fit 64 bits", text).of(ErrTooLarge)
}
