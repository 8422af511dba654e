package experiment

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/internal/front/files"
)

// BestValues is a table of best known values, a row for each instance.
type BestValues struct {
	columns map[string]map[string]float64 // by heading, then instance
}

// bestColumns says which heading holds the values for a set of rules.
var bestColumns = map[engine.Rules]string{
	engine.RuleBlocking: "blocking_best", engine.RuleNoWait: "nowait_best", engine.RuleFlowtime: "flowtime_best",
}

// LoadBest reads a file of best values.
func LoadBest(path string) (BestValues, error) {
	source, err := files.Load(path, strings.NewReader(""))
	if err != nil {
		return BestValues{}, err
	}
	best, err := ReadBest(source.Data)
	if err != nil {
		return best, fmt.Errorf("%s: %w", source.Name, err)
	}
	return best, nil
}

// ReadBest reads a CSV with the columns name and best. If it also has
// blocking_best, nowait_best or flowtime_best, those serve their shop or goal.
func ReadBest(data []byte) (BestValues, error) {
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	table := csv.NewReader(bytes.NewReader(data))
	table.FieldsPerRecord = -1
	firstLine, _, _ := bytes.Cut(data, []byte("\n"))
	if at := bytes.IndexAny(firstLine, ",;\t"); at >= 0 {
		table.Comma = rune(firstLine[at])
	}
	header, _ := table.Read()
	best := BestValues{columns: map[string]map[string]float64{}}
	for k := range header {
		header[k] = strings.ToLower(strings.TrimSpace(header[k]))
		if header[k] == "best" || strings.HasSuffix(header[k], "_best") {
			best.columns[header[k]] = map[string]float64{}
		}
	}
	name := slices.Index(header, "name")
	if name < 0 || best.columns["best"] == nil {
		return BestValues{}, errors.New(`its first row must have the headings "name" and "best"`)
	}
	for {
		row, err := table.Read()
		if errors.Is(err, io.EOF) {
			return best, nil
		} else if err != nil {
			return BestValues{}, err
		}
		for k, cell := range row[:min(len(row), len(header))] {
			column, cell := best.columns[header[k]], strings.TrimSpace(cell)
			if column == nil || cell == "" || name >= len(row) {
				continue
			}
			if table.Comma == ';' {
				cell = strings.Replace(cell, ",", ".", 1)
			}
			value, err := strconv.ParseFloat(cell, 64)
			if err != nil || !(value >= 0) || math.IsInf(value, 0) {
				line, _ := table.FieldPos(k)
				return BestValues{}, fmt.Errorf("line %d: %s must be a number, 0 or more, not %q", line, header[k], cell)
			}
			column[bareName(row[name])] = value
		}
	}
}

// bareName drops what a file's name adds to an instance's: VFR10_5_1_Gap.txt is VFR10_5_1.
func bareName(name string) string {
	name = strings.ToLower(strings.TrimSpace(name))
	if ext := filepath.Ext(name); ext == ".txt" || ext == ".csv" || ext == ".xlsx" {
		name = strings.TrimSuffix(name, ext)
	}
	return strings.TrimSuffix(name, "_gap")
}

func (b BestValues) lookUp(in *engine.Instance) (float64, bool) {
	column := b.columns[bestColumns[in.Rules()]]
	if column == nil {
		column = b.columns["best"]
	}
	value, ok := column[bareName(in.Name())]
	return value, ok
}

// bestDoubts tells of instances that the table of best values may not serve.
func (d Design) bestDoubts() (doubts []string) {
	if d.Best.columns == nil || len(d.Instances) == 0 {
		return nil
	}
	var missing []string
	for _, in := range d.Instances {
		if _, ok := d.Best.lookUp(in); !ok && d.references(in).BestKnown == nil {
			missing = append(missing, in.Name())
		}
	}
	if len(missing) > 0 {
		doubts = append(doubts, fmt.Sprintf("The table of best values lacks %d of the instances, among them %s.",
			len(missing), missing[0]))
	}
	in := d.Instances[0]
	usual := in.Shop() == engine.Permutation && in.Objective() == engine.Makespan
	if !usual && d.Best.columns[bestColumns[in.Rules()]] == nil {
		doubts = append(doubts, fmt.Sprintf(`The column "best" is taken to hold the %s of the %s shop.`,
			in.Objective(), in.Shop()))
	}
	return doubts
}

// references returns a record with only the best values of an instance.
func (d Design) references(in *engine.Instance) Record {
	r := Record{Taillard: bench.Identify(in)}
	if r.Taillard > 0 {
		r.Older = map[bench.List]float64{}
		for _, list := range []bench.List{bench.Of1993, bench.Of2005} {
			if value, ok := bench.BestKnown(in, list); ok {
				r.Older[list] = float64(value)
			}
		}
	}
	list := cmp.Or(d.List, bench.Today)
	if value, ok := d.Best.lookUp(in); ok {
		r.BestKnown, r.Reference = &value, "best in the table given"
	} else if value, ok := bench.BestKnown(in, list); ok {
		r.BestKnown, r.Reference = new(float64(value)), listName(list, in.Shop())
	}
	return r
}

func listName(list bench.List, shop engine.Shop) string {
	switch {
	case list == bench.Today:
		return "best known"
	case shop == engine.Blocking:
		return "best known in 2011"
	default:
		return fmt.Sprintf("best known in %s", list)
	}
}
