package methods_test

import (
	"context"
	"fmt"
	"log"

	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/engine/methods"
)

func ExampleFind() {
	in, err := bench.Taillard(1)
	if err != nil {
		log.Fatal(err)
	}
	method, err := methods.Find("raes")
	if err != nil {
		log.Fatal(err)
	}
	result, err := method.Solve(context.Background(), in, engine.Run{Values: engine.Values{"start": "ra"}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s: %d, %.1f%% below its start\n", method.Citation, result.Schedule.Makespan, result.Gain)
	// Output: Dannenbring (1977): 1351, 2.2% below its start
}

func ExampleAll() {
	for _, method := range methods.All() {
		if method.Family == "Exchange" {
			fmt.Print(method.ID, " ")
		}
	}
	// Output: racs raes ho-chang suliman spirit frs
}
