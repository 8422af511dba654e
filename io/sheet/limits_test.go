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
	err = errors.Join(err, archive.Close())
	if err != nil {
		t.Fatal(err)
	}
	const limit = "5,000 jobs and 200 machines"
	run(t, []example{
		{name: "bytes", text: string(make([]byte, sheet.MaxFileSize+1)), faults: "50 MB"},
		{name: "unzipped", text: claims.String(), faults: "250 MB"},
		{name: "jobs", text: randomShop(testshop.Rand(1), 5001, 2).csv(), faults: "5001 jobs|" + limit},
		{name: "machines", text: randomShop(testshop.Rand(1), 2, 201).csv(), faults: "201 machines|" + limit},
		{
			name: "far too many jobs", text: "Job,Saw,Drill\n" + strings.Repeat("A,1,2\n", 21_000),
			faults: "row 5002|" + limit,
		},
		{name: "stray cell", text: clean + strings.Repeat("\n", 9995) + ",,7\n", faults: "cell C10000|" + limit},
		{
			name: "stray cell outside the range", text: clean + strings.Repeat("\n", 9995) + ",,7\n",
			options: sheet.Options{Range: "A1:C4"}, want: plain,
		},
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
		o := sheet.Options{Progress: func(share float64) { shares = append(shares, share) }}
		_, err := sheet.Read(t.Context(), []byte(data), o)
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

// BenchmarkJoin reads orders, times by article and machines from a sheet each.
func BenchmarkJoin(b *testing.B) {
	for _, orders := range []int{625, 1250, 2500, 5000} {
		b.Run(fmt.Sprint(orders), func(b *testing.B) {
			var sheets strings.Builder
			sheets.WriteString("## Machines\nMachine,Count\nSaw,2\nDrill,3\n## Times\nArticle,Saw (pcs/h),Drill (pcs/h)\n")
			for k := range orders / 2 {
				fmt.Fprintf(&sheets, "P-%d,%d,%d\n", k, 10+k%50, 20+k%7)
			}
			sheets.WriteString("## Orders\nOrder,Article,Qty,Customer\n")
			for k := range orders {
				fmt.Fprintf(&sheets, "SO-%d,P-%d,%d,C%d\n", k/3, k*7%(orders/2+9), 1+k%90, k%40)
			}
			for data := []byte(workbookOf(b, sheets.String())); b.Loop(); {
				r, err := sheet.Read(b.Context(), data, sheet.Options{})
				if err != nil || len(r.Draft.Jobs) != orders {
					b.Fatal(len(r.Draft.Jobs), err)
				}
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*orders), "ns/order")
		})
	}
}
