package sheet_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"flowshop/internal/test/testshop"
	"flowshop/io/sheet"
)

func TestLimits(t *testing.T) {
	var claims bytes.Buffer
	archive := zip.NewWriter(&claims)
	_, err := archive.CreateRaw(&zip.FileHeader{Name: "xl/worksheets/sheet1.xml", UncompressedSize64: 251 << 20})
	if err = errors.Join(err, archive.Close()); err != nil {
		t.Fatal(err)
	}
	const limit = "5,000 jobs and 200 machines"
	run(t, []example{
		{name: "bytes", text: string(make([]byte, sheet.MaxFileSize+1)), faults: "50 MB"},
		{name: "unzipped", text: claims.String(), faults: "250 MB"},
		{name: "jobs", text: randomShop(testshop.Rand(1), 5001, 2).csv(), faults: "5001 jobs|" + limit},
		{name: "machines", text: randomShop(testshop.Rand(1), 2, 201).csv(), faults: "201 machines|" + limit},
		{name: "far too many jobs", text: "Job,Saw,Drill\n" + strings.Repeat("A,1,2\n", 21_000), faults: "row 5002|" + limit},
		{name: "stray cell", text: clean + strings.Repeat("\n", 9995) + ",,7\n", faults: "cell C10000|" + limit},
		{name: "stray cell outside the range", text: clean + strings.Repeat("\n", 9995) + ",,7\n", options: sheet.Options{Range: "A1:C4"}, want: plain},
		{name: "stray cell nearby", text: clean + "\n\n,,7\n", want: plain, notices: "row 7"},
		{name: "empty rows", text: clean + strings.Repeat(",,\n", 6000), want: plain},
		{name: "cells in a row", text: strings.Repeat("1,", 200_000), faults: limit},
		{name: "total", text: "Job,Saw\n" + strings.Repeat("A,2000000000000000000\n", 5), faults: "64 bits"},
	})
	for _, size := range [][2]int{{5000, 1}, {2, 200}} {
		r, err := sheet.Read(t.Context(), []byte(randomShop(testshop.Rand(1), size[0], size[1]).csv()), sheet.Options{})
		if err != nil || [2]int{len(r.Draft.Jobs), len(r.Draft.Machines)} != size {
			t.Errorf("%v, which is within the limits: %v", size, err)
		}
	}
}

func TestLongFormMayHaveMoreRowsThanJobs(t *testing.T) {
	s := randomShop(testshop.Rand(1), 101, 200)
	example{want: outline(s.Draft)}.check(t, []byte(s.long()))
}

func TestProgress(t *testing.T) {
	text := randomShop(testshop.Rand(1), 200, 5).csv()
	for _, data := range []string{text, newBook(t).put("A1", text).text()} {
		var shares []float64
		_, err := sheet.Read(t.Context(), []byte(data), sheet.Options{Progress: func(share float64) { shares = append(shares, share) }})
		if err != nil || len(shares) < 10 || len(shares) > 50 || !slices.IsSorted(shares) || slices.Max(shares) > 1 {
			t.Errorf("got %v, %v", shares, err)
		}
	}
}

func BenchmarkRead(b *testing.B) {
	for _, size := range [][2]int{{500, 20}, {1250, 20}, {2500, 20}, {5000, 20}, {5000, 200}} {
		for _, kind := range []string{"xlsx", "csv", "long"} {
			b.Run(fmt.Sprintf("%s/%dx%d", kind, size[0], size[1]), func(b *testing.B) {
				s := randomShop(testshop.Rand(1), size[0], size[1])
				text := s.csv()
				switch kind {
				case "xlsx":
					text = newBook(b).put("A1", text).text()
				case "long":
					text = s.long()
				}
				b.ReportAllocs()
				for data := []byte(text); b.Loop(); {
					if _, err := sheet.Read(b.Context(), data, sheet.Options{}); err != nil {
						b.Fatal(err)
					}
				}
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*size[0]*size[1]), "ns/cell")
			})
		}
	}
}
