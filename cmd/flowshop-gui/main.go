// Command flowshop-gui opens Flowshop's window, with a file if one is named.
package main

import (
	"fmt"
	"os"

	"fyne.io/fyne/v2"
	fyneapp "fyne.io/fyne/v2/app"

	"flowshop/app"
	"flowshop/assets"
)

const usage = "usage: flowshop-gui [FILE]\nFILE is a document, a table of times, or ta001..ta120."

func main() {
	file := ""
	if len(os.Args) > 1 {
		file = os.Args[1]
	}
	switch {
	case len(os.Args) > 2:
		fmt.Fprintln(os.Stderr, usage)
		os.Exit(2)
	case file == "--help" || file == "-h":
		fmt.Println(usage)
	case file == "--version":
		fmt.Println("flowshop-gui", assets.Version)
	default:
		if err := checkGraphics(); err != nil {
			fmt.Fprintln(os.Stderr, noGraphics(err))
			app.Alert(noGraphics(err))
			os.Exit(1)
		}
		// Said here too, for a build without the tag migrated_fynedo, as by go install.
		fyneapp.SetMetadata(fyne.AppMetadata{
			ID: assets.ID, Name: "Flowshop", Version: assets.Version, Migrations: map[string]bool{"fyneDo": true},
		})
		app.Run(fyneapp.NewWithID(assets.ID), desktop{}, file)
	}
}
