package experiment

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/internal/front/files"
	"flowshop/io/draft"
	"flowshop/io/sheet"
)

// Loader gathers instances. Its rules, where set, replace their own.
type Loader struct {
	Shop      engine.Shop
	Objective engine.Objective
	Zero      engine.Zero
	Reading   sheet.Options
	// Build, if set, makes each instance from its draft, with further rules and notices about them.
	Build func(draft.Draft) (*engine.Instance, []string, error)

	Instances []*engine.Instance
	Notices   []string
	names     map[string]string // the fingerprint of the instance that has each
}

const (
	defaultSetSize = 10
	mostOperations = 50_000_000 // in one generated set: 400 MB
)

var (
	taillardRange = regexp.MustCompile(`^(ta\d+)-(?:ta)?(\d+)$`)
	taillardSize  = regexp.MustCompile(`^taillard(?::(\d+)(?:x(\d+))?)?$`)
	randomSet     = regexp.MustCompile(`^random:(\d+)x(\d+)(?::(\d+))?$`)
)

// Add adds what an input names: a file, a folder, ta001, ta001-ta030, taillard,
// taillard:50 (jobs), taillard:50x10, random:50x10 or random:50x10:30 (so many).
func (l *Loader) Add(ctx context.Context, input string) error {
	word := strings.ToLower(input)
	if number, ok := bench.TaillardNumber(word); ok {
		return l.addTaillard(number, number, 0, 0)
	}
	if m := taillardSize.FindStringSubmatch(word); m != nil {
		return l.addTaillard(1, bench.TaillardCount, whole(m[1]), whole(m[2]))
	}
	if m := randomSet.FindStringSubmatch(word); m != nil {
		return l.addRandom(ctx, whole(m[1]), whole(m[2]), whole(cmp.Or(m[3], strconv.Itoa(defaultSetSize))))
	}
	info, err := os.Stat(input)
	switch m := taillardRange.FindStringSubmatch(word); {
	case err == nil && info.IsDir():
		return l.addFolder(ctx, input)
	case err != nil && m != nil:
		first, last := whole(m[1][len("ta"):]), whole(m[2])
		if first < 1 || first > last || last > bench.TaillardCount {
			return fmt.Errorf("%s: a range must ascend within ta001-ta%d", input, bench.TaillardCount)
		}
		return l.addTaillard(first, last, 0, 0)
	case err != nil && (strings.HasPrefix(word, "random:") || strings.HasPrefix(word, "taillard:")):
		return fmt.Errorf("%s: write a set as taillard:50, taillard:50x10, random:50x10 or random:50x10:30", input)
	default:
		return l.addFile(ctx, input, "")
	}
}

// whole is 0 for no digits, and the largest int for too many.
func whole(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

func (l *Loader) addTaillard(first, last, jobs, machines int) error {
	found := false
	for number := first; number <= last; number++ {
		in, err := bench.Taillard(number)
		if err != nil {
			return err
		}
		if jobs != 0 && jobs != in.NumJobs() || machines != 0 && machines != in.NumMachines() {
			continue
		}
		found = true
		if err := l.addMatrix(in); err != nil {
			return err
		}
	}
	if !found {
		return errors.New("the sizes of Taillard's instances are 20, 50 or 100 jobs by 5, 10 or 20 machines, " +
			"200x10, 200x20 and 500x20")
	}
	return nil
}

// addRandom draws the seeds from the size, so a set is the same everywhere.
// Seeds 1, 2, 3 would give Taillard's generator related instances.
func (l *Loader) addRandom(ctx context.Context, jobs, machines, count int) error {
	if count < 1 || count > MaxRuns || float64(jobs)*float64(machines)*float64(count) > mostOperations {
		return fmt.Errorf("a generated set must have 1 to %d instances, and at most %d operations in all",
			MaxRuns, mostOperations)
	}
	seeds := rand.NewPCG(uint64(jobs), uint64(machines))
	for range count {
		in, err := bench.Generate(jobs, machines, 1+int64(seeds.Uint64()%bench.MaxSeed))
		if err == nil {
			err = cmp.Or(l.addMatrix(in), ctx.Err())
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// companion ends the name of a file in a folder that holds the changeovers of the instance beside it.
const companion = ".changeovers.csv"

func companionOf(path string) string { return strings.TrimSuffix(path, filepath.Ext(path)) + companion }

// AddAll adds several inputs. As in a folder, NAME.changeovers.csv among them serves the instance NAME.
func (l *Loader) AddAll(ctx context.Context, inputs []string) error {
	serves := map[string]bool{}
	for _, input := range inputs {
		if changeovers := companionOf(input); slices.Contains(inputs, changeovers) {
			serves[changeovers] = true
		}
	}
	for _, input := range inputs {
		var err error
		switch changeovers := companionOf(input); {
		case serves[input]:
		case serves[changeovers]:
			err = l.addFile(ctx, input, changeovers)
		default:
			err = l.Add(ctx, input)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// addFolder passes over what is not an instance, and says so.
func (l *Loader) addFolder(ctx context.Context, folder string) error {
	found := false
	err := filepath.WalkDir(folder+string(filepath.Separator), func(path string, entry os.DirEntry, err error) error {
		hidden := entry != nil && strings.HasPrefix(entry.Name(), ".") && filepath.Clean(path) != filepath.Clean(folder)
		switch {
		case err != nil || ctx.Err() != nil:
			return cmp.Or(err, ctx.Err())
		case hidden && entry.IsDir():
			return filepath.SkipDir
		case hidden || entry.IsDir() || strings.HasSuffix(path, companion):
			return nil
		}
		fault := l.addIfInstance(ctx, path)
		if fault != nil {
			reason, _, _ := strings.Cut(strings.Replace(fault.Error(), ":\n", ": ", 1), "\n")
			l.note(fmt.Sprintf("Left out %s", reason))
		} else {
			found = true
		}
		return nil
	})
	if err == nil && !found {
		return fmt.Errorf("%s holds no file with an instance", folder)
	}
	return err
}

// addIfInstance keeps out the tables of figures that lie beside instances, which could be read as times.
func (l *Loader) addIfInstance(ctx context.Context, path string) error {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return fmt.Errorf("%s: it is not an ordinary file", path)
	}
	source, err := files.Load(path, nil)
	if err != nil {
		return err
	}
	header, _, _ := strings.Cut(strings.ToLower(string(source.Data[:min(len(source.Data), 1000)])), "\n")
	words := strings.FieldsFunc(header, func(r rune) bool { return r < 'a' || r > 'z' })
	if slices.Contains(words, "best") && (slices.Contains(words, "name") || slices.Contains(words, "instance")) {
		return fmt.Errorf("%s: it is a table of best values or results", source.Name)
	}
	changeovers := companionOf(path)
	if _, err := os.Stat(changeovers); err != nil {
		changeovers = ""
	}
	return l.addFile(ctx, path, changeovers)
}

// open reads every instance of a file, unless one is asked for.
func (l *Loader) open(ctx context.Context, path string) ([]files.Opened, error) {
	if l.Reading.Instance == "" {
		return files.OpenAll(ctx, path, l.Reading)
	}
	one, err := files.Open(ctx, path, nil, l.Reading)
	return []files.Opened{one}, err
}

// addFile adds the instances at path, with the changeovers of another file unless its name is empty.
func (l *Loader) addFile(ctx context.Context, path, changeovers string) error {
	all, err := l.open(ctx, path)
	if err != nil {
		return err
	}
	for _, opened := range all {
		d := opened.Document.Draft
		d.Name = cmp.Or(d.Name, filepath.Base(path))
		if changeovers != "" {
			l.note(fmt.Sprintf("Instances take their changeovers from the file NAME%s beside them.", companion))
			var table sheet.Listing[draft.Changeover]
			table, err = files.Changeovers(ctx, changeovers, d.Unit)
			d.Changeovers = table.Rows
		}
		if err == nil {
			err = l.addDraft(d)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", filepath.Base(path), err)
		}
		for _, n := range opened.Notices {
			l.note(filepath.Base(path) + ": " + n.String())
		}
	}
	return nil
}

func (l *Loader) addMatrix(in *engine.Instance) error {
	if l.Build == nil {
		return l.add(in.Spec())
	}
	return l.addDraft(draft.FromMatrix(in))
}

func (l *Loader) addDraft(d draft.Draft) error {
	build := l.Build
	if build == nil {
		build = func(d draft.Draft) (*engine.Instance, []string, error) {
			in, err := d.Build()
			return in, nil, err
		}
	}
	in, notices, err := build(d)
	for _, text := range notices {
		l.note(text)
	}
	if err != nil {
		return err
	}
	return l.add(in.Spec())
}

func (l *Loader) note(text string) {
	if !slices.Contains(l.Notices, text) {
		l.Notices = append(l.Notices, text)
	}
}

// AddInstance adds one that is already in memory.
func (l *Loader) AddInstance(in *engine.Instance) error {
	spec := in.Spec()
	spec.Name = cmp.Or(spec.Name, "unnamed")
	return l.add(spec)
}

// add takes an instance once, and keeps apart different ones of the same name.
func (l *Loader) add(spec engine.Spec) error {
	spec.Shop, spec.Zero = cmp.Or(l.Shop, spec.Shop), cmp.Or(l.Zero, spec.Zero)
	if l.Objective != "" && l.Build == nil {
		spec.Objective, spec.Then = l.Objective, nil
	}
	if l.names == nil {
		l.names = map[string]string{}
	}
	for name, n := spec.Name, 2; ; n++ {
		in, err := engine.New(spec)
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		switch l.names[spec.Name] {
		case in.Fingerprint():
			return nil
		case "":
			l.names[spec.Name], l.Instances = in.Fingerprint(), append(l.Instances, in)
			return nil
		}
		spec.Name = fmt.Sprintf("%s (%d)", name, n)
	}
}
