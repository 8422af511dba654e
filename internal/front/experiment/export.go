package experiment

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"flowshop/internal/storage/atomicfile"
	"flowshop/internal/storage/xlsx"
	"flowshop/internal/text/tabular"
)

// Extensions lists the kinds of file that Export writes.
var Extensions = []string{".xlsx", ".csv", ".json", ".png", ".svg"}

// CheckFormat returns an error unless Export knows the path's extension.
func CheckFormat(path string) error {
	if !slices.Contains(Extensions, strings.ToLower(filepath.Ext(path))) {
		return fmt.Errorf("%s: the name must end in one of %s", path, strings.Join(Extensions, ", "))
	}
	return nil
}

// Export writes a file in one step, in the format of its extension. A picture
// shows the chart whose id comes before the extension, or else the fallback.
func (s *Summary) Export(ctx context.Context, path string, fallback Chart) error {
	if err := CheckFormat(path); err != nil {
		return err
	}
	ext := strings.ToLower(filepath.Ext(path))
	for _, c := range Charts {
		if strings.HasSuffix(strings.ToLower(path), "."+c.ID+ext) {
			fallback = c
		}
	}
	return atomicfile.Write(ctx, path, func(w io.Writer) error {
		switch ext {
		case ".xlsx":
			return xlsx.WriteTables(ctx, w, s.sheets())
		case ".csv":
			return s.writeCSV(w)
		case ".png":
			return fallback.Figure(s).PNG(w)
		case ".svg":
			return fallback.Figure(s).SVG(w)
		default:
			return json.NewEncoder(w).Encode(s.Results)
		}
	})
}

// writeCSV has a row for each run, with the names and full precision of the JSON.
func (s *Summary) writeCSV(w io.Writer) error {
	exact := func(v float64) string {
		if math.IsNaN(v) {
			return ""
		}
		return strconv.FormatFloat(v, 'f', -1, 64)
	}
	rows := [][]string{{
		"instance", "jobs", "machines", "method", "settings", "seed", "objective", "best_known", "gap", "seconds",
		"reference", "lower_bound", "optimal", "cut_short", "gain",
	}}
	for _, r := range s.Runs {
		rows = append(rows, []string{
			r.Instance, strconv.Itoa(r.Jobs), strconv.Itoa(r.Machines), r.Method, r.Settings, strconv.FormatInt(r.Seed, 10),
			exact(r.Objective), exact(orNaN(r.BestKnown)), exact(orNaN(r.Gap)), exact(r.Seconds),
			r.Reference, exact(r.LowerBound), strconv.FormatBool(r.Optimal), strconv.FormatBool(r.CutShort), exact(r.Gain),
		})
	}
	return tabular.WriteCSV(w, slices.Values(rows))
}

func (s *Summary) sheets() []xlsx.Table {
	ranking := s.Ranking()
	gap, time := slices.Index(ranking.Header, gapHeading), slices.Index(ranking.Header, timeHeading)
	ranking.Note = s.Caption()
	ranking.Charts = []xlsx.TableChart{
		{Kind: xlsx.BarChart, Title: "Mean gap: lower is better", Column: gap},
		{Kind: xlsx.PointChart, Title: "Mean gap against run time", Column: gap, Against: time},
	}
	sheets := []xlsx.Table{ranking}
	grouped := []Table{s.BySize(), s.gaps("By jobs", "Jobs", byJobs), s.gaps("By machines", "Machines", byMachines)}
	for k, t := range grouped {
		t.Note = "Mean gap in percent. " + s.note() + "."
		title := "Mean gap in percent, " + strings.ToLower(t.Title)
		t.Charts = []xlsx.TableChart{{Kind: xlsx.LineChart, Title: title, HasTotal: k == 0}}
		sheets = append(sheets, t)
	}
	if papers := s.PublishedMeans(); len(papers.Rows) > 0 {
		papers.Note = "Our mean gap beside the published one, on the same instances and the nearest reference we have."
		sheets = append(sheets, papers)
	}
	return append(append(sheets, s.PaperTables()...), s.RunTable())
}
