package words

import (
	"testing"

	"flowshop/engine"
)

func TestCutMeasure(t *testing.T) {
	const s, m, h = engine.Seconds, engine.Minutes, engine.Hours
	for _, c := range []struct {
		header, name string
		want         Measure
	}{
		{"Saw (min)", "Saw", Measure{Kind: Duration, Unit: m}},
		{"Säge in Std.", "Säge", Measure{Kind: Duration, Unit: h}},
		{"Saw/min", "Saw", Measure{Kind: Duration, Unit: m}},
		{"Saw [s/pc]", "Saw", Measure{Kind: PerPiece, Unit: s}},
		{"Sägen min/Stk", "Sägen", Measure{Kind: PerPiece, Unit: m}},
		{"Saw (min/door)", "Saw", Measure{Kind: PerPiece, Unit: m}},
		{"Process_Time_Per_Unit", "Process_Time", Measure{Kind: PerPiece}},
		{"Cut (min/100 pcs)", "Cut", Measure{Kind: PerPiece, Unit: m, Count: 100}},
		{"Druck (h je 1.000 Stück)", "Druck", Measure{Kind: PerPiece, Unit: h, Count: 1000}},
		{"Pliage (h pour 100 pièces)", "Pliage", Measure{Kind: PerPiece, Unit: h, Count: 100}},
		{"Corte (horas por millar)", "Corte", Measure{Kind: PerPiece, Unit: h, Count: 1000}},
		{"Cięcie [min/100 szt.]", "Cięcie", Measure{Kind: PerPiece, Unit: m, Count: 100}},
		{"Dye (min/kg)", "Dye", Measure{Kind: PerPiece, Unit: m, Goods: "kg"}},
		{"Oven (min per batch)", "Oven", Measure{Kind: PerBatch, Unit: m}},
		{"Oven (min per batch of 50)", "Oven", Measure{Kind: PerBatch, Unit: m, Count: 50}},
		{"Forno (min/lotto da 40 pz)", "Forno", Measure{Kind: PerBatch, Unit: m, Count: 40}},
		{"Ofen h/Charge", "Ofen", Measure{Kind: PerBatch, Unit: h}},
		{"Prüfen (min/Auftrag)", "Prüfen", Measure{Kind: PerOrder, Unit: m}},
		{"Cut pcs per hour", "Cut", Measure{Kind: Rate, Unit: h}},
		{"Press 2 pcs/h", "Press 2", Measure{Kind: Rate, Unit: h}},
		{"Sierra (pzas/hr)", "Sierra", Measure{Kind: Rate, Unit: h}},
		{"Pzas_hr_Corte", "Corte", Measure{Kind: Rate, Unit: h}},
		{"Taglio (pezzi all'ora)", "Taglio", Measure{Kind: Rate, Unit: h}},
		{"Prasa [szt./godz.]", "Prasa", Measure{Kind: Rate, Unit: h}},
		{"Corte (peças/h)", "Corte", Measure{Kind: Rate, Unit: h}},
		{"Fill (jars/min)", "Fill", Measure{Kind: Rate, Unit: m}},
		{"SMT UPH", "SMT", Measure{Kind: Rate, Unit: h}},
		{"Print (m/min)", "Print", Measure{Kind: Rate, Unit: m, Goods: "m"}},
		{"Print (1000/h)", "Print", Measure{Kind: Rate, Unit: h, Count: 1000}},
		{"Cut (units an hour)", "Cut", Measure{Kind: Rate, Unit: h}},
		{"Corte pzs x hora", "Corte", Measure{Kind: Rate, Unit: h}},
		{"Cut PcsPerHour", "Cut", Measure{Kind: Rate, Unit: h}},
		{"Cut output/hr", "Cut output", Measure{Kind: Rate, Unit: h}},
		{"Forno (min x 100 pz)", "Forno", Measure{Kind: PerPiece, Unit: m, Count: 100}},
		{"Horno (min por cada 100)", "Horno", Measure{Kind: PerPiece, Unit: m, Count: 100}},
		{"Forno (min a lotto)", "Forno", Measure{Kind: PerBatch, Unit: m}},
		{"Ofen (min pauschal)", "Ofen", Measure{Kind: PerOrder, Unit: m}},
		{"A min", "A", Measure{Kind: Duration, Unit: m}},
		{"Line A h", "Line A", Measure{Kind: Duration, Unit: h}},
		{"S/U", "S/U", Measure{}},
		{"Dicke µm", "Dicke µm", Measure{Kind: NotTime}},
		{"Length mm", "Length mm", Measure{Kind: NotTime, Goods: "mm"}},
		{"Fläche (m²)", "Fläche (m²)", Measure{Kind: NotTime, Goods: "m2"}},
		{"Temp (°C)", "Temp (°C)", Measure{Kind: NotTime}},
		{"Labour (€/h)", "Labour (€/h)", Measure{Kind: NotTime}},
		{"Open (h/day)", "Open (h/day)", Measure{Kind: NotTime}},
		{"Job/Part", "Job/Part", Measure{}},
		{"Bake/Old", "Bake/Old", Measure{}},
		{"S1/M2", "S1/M2", Measure{}},
		{"Setup M2", "Setup M2", Measure{}},
		{"Machine (M3)", "Machine (M3)", Measure{}},
		{"Cut bar", "Cut bar", Measure{}},
		{"Unit hours", "Unit", Measure{Kind: Duration, Unit: h}},
	} {
		name, got := CutMeasure(c.header)
		if name != c.name || got != c.want {
			t.Errorf("%q is %q, %+v; want %q, %+v", c.header, name, got, c.name, c.want)
		}
	}
}

func TestCutCount(t *testing.T) {
	for header, want := range map[string]int{
		"Oven (x2)": 2, "Oven x3": 3, "Oven ×2": 2, "2x Oven": 2, "Oven [4x]": 4, "Oven (2 machines)": 2,
		"Oven (3 Maschinen)": 3, "Oven - 2 máquinas": 2, "Oven (2 in parallel)": 2, "Oven": 0,
		"Oven （x2）":      2,
		"Oven (2 ovens)": 2, "Oven (2 off)": 2, "Oven (n=2)": 2, "Oven*2": 2, "Oven (2 lines)": 2, "Oven (3 Stk.)": 3,
	} {
		name, got, _ := CutCount(header)
		if name != "Oven" || got != want {
			t.Errorf("%q is %q times %d, want %d", header, name, got, want)
		}
	}
	for _, header := range []string{
		"Oven 2", "Oven (2)", "Axis X2", "Cut 40x60", "Oven (2 h)", "Oven (40 pcs)", "Forno (min x 100 pz)",
	} {
		if _, got, _ := CutCount(header); got != 0 {
			t.Errorf("%q has a count of %d", header, got)
		}
	}
}

// FuzzHeader holds that a header keeps a name, whatever is cut from it.
func FuzzHeader(f *testing.F) {
	for _, header := range []string{"Oven (x2) [min per batch of 50]", "Pzas_hr_Corte", "Druck (h je 1.000 Stück)"} {
		f.Add(header)
	}
	f.Fuzz(func(t *testing.T, header string) {
		name, measure := CutMeasure(header)
		if name == "" && header != "" || measure.Count < 0 {
			t.Errorf("%q is %q, %+v", header, name, measure)
		}
		if name, count, _ := CutCount(header); count < 0 || len(name) > len(header) {
			t.Errorf("%q grows to %q", header, name)
		}
		Of(header)
		MeasureIn(header)
		UnitIn(header)
	})
}
