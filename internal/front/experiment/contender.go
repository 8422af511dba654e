package experiment

import (
	"fmt"
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/engine/methods"
)

// Contender is a method with its settings.
type Contender struct {
	Method engine.Method
	Values engine.Values
}

// Contenders reads words such as neh, all, or sg:rounds=100, with a colon before each setting.
func Contenders(words ...string) (all []Contender, err error) {
	for _, word := range words {
		if strings.EqualFold(word, "all") {
			for _, m := range methods.All() {
				all = append(all, Contender{Method: m, Values: engine.Values{}})
			}
			continue
		}
		parts := strings.Split(word, ":")
		c := Contender{Values: engine.Values{}}
		c.Method, err = methods.Find(parts[0])
		if err != nil {
			return nil, err
		}
		for _, setting := range parts[1:] {
			name, value, _ := strings.Cut(setting, "=")
			c.Values[name] = value
		}
		if err := c.Check(); err != nil {
			return nil, err
		}
		all = append(all, c)
	}
	return all, nil
}

// Check returns what is wrong with the settings.
func (c Contender) Check() error {
	var names []string
	for _, p := range c.Method.Parameters {
		names = append(names, p.Name)
		if value, ok := c.Values[p.Name]; ok && p.Check(value) != nil {
			return fmt.Errorf("%s: %w", c.Method.ID, p.Check(value))
		}
	}
	for name := range c.Values {
		if len(names) == 0 {
			return fmt.Errorf("%s has no parameters", c.Method.ID)
		} else if !slices.Contains(names, name) {
			return fmt.Errorf("%s has no parameter %q, only %s", c.Method.ID, name, strings.Join(names, ", "))
		}
	}
	return nil
}

// settings lists the values that differ from the defaults, as name=value.
func (c Contender) settings() (changed []string) {
	for _, p := range c.Method.Parameters {
		if value, ok := c.Values[p.Name]; ok && value != p.Default {
			changed = append(changed, p.Name+"="+strings.TrimSpace(value))
		}
	}
	return changed
}

// Label names it as tables and charts do: "sg rounds=100".
func (c Contender) Label() string { return c.joined(" ") }

// Word writes it as Contenders reads it.
func (c Contender) Word() string { return c.joined(":") }

func (c Contender) joined(by string) string {
	return strings.Join(append([]string{c.Method.ID}, c.settings()...), by)
}

// distinct drops repeats, which would count as further runs of the first.
func distinct(all []Contender) (kept []Contender) {
	for _, c := range all {
		if !slices.ContainsFunc(kept, func(k Contender) bool { return k.Label() == c.Label() }) {
			kept = append(kept, c)
		}
	}
	return kept
}
