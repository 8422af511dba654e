package project_test

import (
	"fmt"
	"log"
	"os"

	"flowshop/io/draft"
	"flowshop/io/project"
)

func ExampleWrite() {
	doc := project.Document{
		Draft: draft.Draft{
			Machines: []draft.Machine{{Name: "Saw"}, {Name: "Drill"}},
			Jobs:     []draft.Job{{Name: "A", Times: []string{"3", "2"}}, {Name: "B", Times: []string{"1", "4"}}},
		},
		Plans: []project.Plan{{Name: "Monday", Order: []string{"B", "A"}}},
	}
	if err := project.Write(os.Stdout, doc); err != nil {
		log.Fatal(err)
	}
	// Output:
	// {
	//   "format":"flowshop",
	//   "version":1,
	//   "instance":{
	//     "machines":[
	//       {"name":"Saw"},
	//       {"name":"Drill"}
	//     ],
	//     "jobs":[
	//       {"name":"A","times":["3","2"]},
	//       {"name":"B","times":["1","4"]}
	//     ]
	//   },
	//   "settings":{
	//     "seed":0
	//   },
	//   "plans":[
	//     {"name":"Monday","order":["B","A"]}
	//   ],
	//   "check":"fac0a6eb2bde0db5"
	// }
}

func ExampleRead() {
	data, err := os.ReadFile("testdata/format1.flowshop")
	if err != nil {
		log.Fatal(err)
	}
	doc, err := project.Read(data)
	if err != nil {
		log.Fatal(err)
	}
	in, err := doc.Draft.Build()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(in.NumJobs(), "jobs,", len(doc.Plans), "plans")
	// Output: 3 jobs, 3 plans
}
