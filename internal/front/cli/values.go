package cli

import (
	"encoding/csv"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"flowshop/internal/front/experiment"
	"flowshop/internal/text/value"
)

// choice is a flag that takes one of a few words.
type choice[T ~string] struct {
	into    *T
	allowed []T
}

func oneOf[T ~string](into *T, allowed ...T) choice[T] { return choice[T]{into, allowed} }

func (c choice[T]) String() string { return string(*c.into) }

func (c choice[T]) Type() string {
	words := make([]string, len(c.allowed))
	for k, word := range c.allowed {
		words[k] = string(word)
	}
	return strings.Join(words, "|")
}

func (c choice[T]) Set(text string) error {
	word := T(strings.ToLower(text))
	if !slices.Contains(c.allowed, word) {
		return fmt.Errorf("use one of %s", strings.ReplaceAll(c.Type(), "|", ", "))
	}
	*c.into = word
	return nil
}

// list is a repeatable flag of names parted by commas or line ends. A name that
// holds a comma goes in double quotes; a lone quote, as in 5" pipe, needs none.
type list []string

func (l *list) String() string { return strings.Join(*l, ",") }

func (l *list) Type() string { return "list" }

func (l *list) Set(text string) error {
	r := csv.NewReader(strings.NewReader(text))
	r.LazyQuotes, r.TrimLeadingSpace, r.FieldsPerRecord = true, true, -1
	lines, err := r.ReadAll()
	for _, name := range slices.Concat(lines...) {
		name = strings.TrimSpace(name)
		if name != "" {
			*l = append(*l, name)
		}
	}
	return err
}

// limit is a flag for a length of time. A bare number means seconds.
type limit time.Duration

func (l *limit) Type() string { return "duration" }

func (l *limit) String() string {
	if *l == 0 {
		return ""
	}
	return time.Duration(*l).String()
}

func (l *limit) Set(text string) error {
	d, ok := value.Limit(text)
	if !ok {
		return errors.New("write a time above zero, such as 500ms, 2s or 5m")
	}
	*l = limit(d)
	return nil
}

// shard is a flag written K/N.
type shard experiment.Shard

func (s *shard) Type() string { return "K/N" }

func (s *shard) String() string {
	if s.N == 0 {
		return ""
	}
	return fmt.Sprintf("%d/%d", s.K, s.N)
}

func (s *shard) Set(text string) error {
	if _, err := fmt.Sscanf(strings.TrimSpace(text)+"\n", "%d/%d\n", &s.K, &s.N); err != nil || s.K < 1 || s.K > s.N {
		return errors.New("write K/N with K from 1 to N, such as 2/8")
	}
	return nil
}

// expand replaces patterns such as part*.json by the files that they match, as
// the shells of Windows leave that to the program.
func expand(args []string) (all []string) {
	for _, arg := range args {
		_, err := os.Stat(arg)
		matches, _ := filepath.Glob(arg) // a bad pattern is taken for a name
		if err == nil || len(matches) == 0 {
			matches = []string{arg}
		}
		all = append(all, matches...)
	}
	return all
}
