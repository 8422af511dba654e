package sheet_test

import (
	"context"
	"fmt"

	"flowshop/io/sheet"
)

func ExampleRead() {
	data := []byte("Week 2\nOrder;Saw (min);Drill (min);Total\nDoor;3,5;2;5,5\nShelf;1;-;1\n")
	r, err := sheet.Read(context.Background(), data, sheet.Options{})
	if err != nil {
		fmt.Println(err)
		return
	}
	for _, job := range r.Draft.Jobs {
		fmt.Println(job.Name, job.Times, r.Draft.Unit)
	}
	for _, n := range r.Notices {
		fmt.Println(n)
	}
	// Output:
	// Door [3.5 2] min
	// Shelf [1 0] min
	// column D ("Total") is left out as a total (to change this: --role D=time)
	// blank or "-" is read as zero in C4
}

func ExampleFaults() {
	_, err := sheet.Read(context.Background(), []byte("Job,Saw,Drill\nA,-3,2\nB,1,#N/A\n"), sheet.Options{})
	fmt.Println(err)
	// Output:
	// cell B2: "-3" is negative
	// cell C3: "#N/A" is the error of a formula: mend it in the spreadsheet
}
