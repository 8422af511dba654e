package engine

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Kind is the type of a parameter's value.
type Kind string

// The kinds.
const (
	Integer Kind = "integer"
	Number  Kind = "number"
	Choice  Kind = "choice"
)

// Parameter is one setting of a method.
type Parameter struct {
	Name     string // as in --set name=value
	Label    string
	Help     string
	Kind     Kind
	Default  string
	Min, Max float64  // of an Integer or Number
	Choices  []string // of a Choice
}

// Check returns why value does not suit the parameter, or nil.
func (p Parameter) Check(value string) error {
	if p.Kind == Choice {
		if !slices.Contains(p.Choices, value) {
			return fmt.Errorf("%s must be one of %s, not %q", p.Name, strings.Join(p.Choices, ", "), value)
		}
		return nil
	}
	want := "a number"
	v, err := parseNumber(value)
	ok := err == nil && v >= p.Min && v <= p.Max
	if p.Kind == Integer {
		want, ok = "a whole number", ok && v == math.Trunc(v)
	}
	if !ok {
		return fmt.Errorf("%s must be %s from %.10g to %.10g, not %q", p.Name, want, p.Min, p.Max, value)
	}
	return nil
}

// Values holds parameter values by name, as text.
type Values map[string]string

// Number returns the value of a checked Number parameter.
func (v Values) Number(name string) float64 {
	number, _ := parseNumber(v[name])
	return number
}

// Integer returns the value of a checked Integer parameter.
func (v Values) Integer(name string) int { return int(v.Number(name)) }

func parseNumber(text string) (float64, error) {
	return strconv.ParseFloat(strings.Replace(strings.TrimSpace(text), ",", ".", 1), 64)
}
