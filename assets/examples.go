package assets

import (
	"embed"
	"encoding/json"

	"flowshop/io/draft"
)

// The examples are ordinary documents: to change one, open it and save it.
//
//go:embed examples/*.flowshop
var documents embed.FS

// Example is an invented problem to try the program on.
type Example struct {
	Title string
	Draft draft.Draft
}

// Examples returns a plain line, then ones with more and more rules. The caller owns them.
func Examples() []Example {
	return []Example{
		{"Furniture workshop", example("furniture")},
		{"Coating line with due dates and shifts", example("coating")},
		{"Sheet-metal line with two presses and an oven", example("sheet-metal")},
	}
}

// example decodes only the data, which spares this package the readers of files.
func example(name string) draft.Draft {
	var doc struct {
		Instance draft.Draft `json:"instance"`
	}
	data, err := documents.ReadFile("examples/" + name + ".flowshop")
	if err == nil {
		err = json.Unmarshal(data, &doc)
	}
	if err != nil {
		panic(err) // the files are part of the program, and a test reads them all
	}
	return doc.Instance
}
