package assets

import (
	"strings"

	"flowshop/engine"
	"flowshop/io/draft"
)

// Example is an invented problem to try the program on.
type Example struct {
	Title string
	Draft draft.Draft
}

// Examples returns a plain line, then one with shop rules. The caller owns them.
func Examples() []Example {
	return []Example{
		{"Furniture workshop", furniture()},
		{"Coating line with due dates and shifts", coating()},
	}
}

func furniture() draft.Draft {
	job := func(name, times string) draft.Job { return draft.Job{Name: name, Times: strings.Fields(times)} }
	return draft.Draft{
		Name:     "Furniture workshop",
		Unit:     engine.Minutes,
		Machines: []draft.Machine{{Name: "Saw"}, {Name: "Router"}, {Name: "Sander"}, {Name: "Spray booth"}, {Name: "Assembly"}},
		Jobs: []draft.Job{
			job("Wardrobe", "55 40 30 35 50"),
			job("Wall shelves", "35 10 15 15 5"),
			job("Dining table", "40 25 50 45 20"),
			job("Cabinet doors", "30 55 35 40 10"),
			job("Bookcase", "45 20 25 20 25"),
			job("Bar stools", "15 35 30 20 45"),
			job("Bed frame", "35 30 20 25 15"),
			job("Coffee table", "10 15 25 30 20"),
			job("Sideboard", "30 45 30 35 55"),
			job("Desk", "25 20 35 30 30"),
			job("Hall bench", "10 10 20 15 35"),
			job("Dining chairs", "20 40 45 30 60"),
		},
	}
}

func coating() draft.Draft {
	job := func(name, times, colour, due string) draft.Job {
		return draft.Job{Name: name, Times: strings.Fields(times), Family: colour, Due: due}
	}
	d := draft.Draft{
		Name:      "Coating line",
		Unit:      engine.Minutes,
		Objective: engine.Tardiness,
		Start:     "2027-01-07 07:00",
		Shifts:    "Mon-Thu 07:00-12:00,12:30-16:00; Fri 07:00-13:00",
		Machines:  []draft.Machine{{Name: "Blast"}, {Name: "Wash"}, {Name: "Booth"}, {Name: "Oven"}, {Name: "Pack"}},
		Jobs: []draft.Job{
			job("Garden gates", "110 40 85 60 35", "Black", "2027-01-11"),
			job("Radiator covers", "35 45 70 50 40", "White", "2027-01-07"),
			job("Hose cabinets", "50 35 65 55 45", "Red", "2027-01-08"),
			job("Balcony rails", "120 55 110 75 50", "Black", "2027-01-11"),
			job("Locker doors", "40 60 95 60 70", "Grey", "2027-01-08"),
			job("Lamp housings", "25 30 55 45 60", "White", "2027-01-07 14:00"),
			job("Tool chests", "60 40 80 65 55", "Red", "2027-01-11"),
			job("Cable trays", "70 50 60 45 25", "Grey", "2027-01-07"),
			job("Bike racks", "90 30 50 55 20", "Black", "2027-01-08"),
			job("Ceiling panels", "30 65 105 70 65", "White", "2027-01-11 12:00"),
			job("Machine guards", "65 35 60 50 30", "Grey", "2027-01-08 10:00"),
			job("Post boxes", "45 25 45 40 50", "Red", "2027-01-11"),
		},
		Changeovers: []draft.Changeover{
			{Machine: "Booth", From: engine.AnyJob, To: engine.AnyJob, Time: "20"},
			{Machine: "Booth", From: "White", To: "Grey", Time: "10"},
			{Machine: "Booth", From: "Grey", To: "Black", Time: "10"},
			{Machine: "Booth", From: "Black", To: "White", Time: "45"},
			{Machine: "Booth", From: "Red", To: "White", Time: "45"},
		},
	}
	d.Jobs[2].Weight, d.Jobs[2].Note = "3", "Penalty if late"
	return d
}
