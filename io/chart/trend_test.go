package chart_test

import (
	"fmt"
	"image/color"
	"log"
	"math"
	"strings"
	"testing"

	"flowshop/io/chart"
)

func ExampleTrend() {
	trend := chart.Trend{Title: "Mean gap", Across: "Jobs", Series: []chart.Series{
		{Name: "neh", X: []float64{20, 50, 100}, Y: []float64{3.9, 4.2, 2.7}},
		{Name: "cds", X: []float64{20, 50, 100}, Y: []float64{10.4, 11.1, 9.1}},
	}}
	var svg strings.Builder
	if err := trend.Figure().SVG(&svg); err != nil {
		log.Fatal(err)
	}
	fmt.Println(strings.Contains(svg.String(), ">cds<"))
	// Output: true
}

func ExampleIntervals() {
	figure := chart.Intervals("Mean gap", "120 instances", []chart.Estimate{{Name: "neh", Mean: 3.33, Margin: 0.4}})
	var svg strings.Builder
	if err := figure.SVG(&svg); err != nil {
		log.Fatal(err)
	}
	fmt.Println(strings.Contains(svg.String(), "3.33% ± 0.40"))
	// Output: true
}

func TestEverySeriesIsNamedWhateverItsValues(t *testing.T) {
	for _, value := range []float64{0, 7.5, -2, 1e7, math.NaN()} {
		for _, count := range []int{1, 15, 40} {
			trend := chart.Trend{Logarithmic: count == 15}
			var estimates []chart.Estimate
			for k := range count {
				name := fmt.Sprint("method-", k)
				trend.Series = append(trend.Series, chart.Series{Name: name, X: []float64{5, 20}, Y: []float64{value, value}})
				estimates = append(estimates, chart.Estimate{Name: name, Mean: value})
			}
			for _, figure := range []chart.Figure{trend.Figure(), chart.Intervals("", "", estimates)} {
				var svg strings.Builder
				err := figure.SVG(&svg)
				if err != nil || strings.Count(svg.String(), ">method-") != count || strings.Contains(svg.String(), "NaN") {
					t.Errorf("%d series at %v: %v\n%s", count, value, err, &svg)
				}
				if _, err := figure.Image(240, 120, 1, color.Black); err != nil {
					t.Errorf("%d series at %v, drawn small: %v", count, value, err)
				}
			}
		}
	}
}

func TestTiedPointsShareOneName(t *testing.T) {
	var trend chart.Trend
	for _, name := range []string{"a", "b", "c"} {
		trend.Series = append(trend.Series, chart.Series{Name: name, X: []float64{20}, Y: []float64{0}})
	}
	var svg strings.Builder
	if err := trend.Figure().SVG(&svg); err != nil || !strings.Contains(svg.String(), ">a and 2 more<") {
		t.Errorf("%v\n%s", err, &svg)
	}
}
