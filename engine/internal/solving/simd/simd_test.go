package simd

import "testing"

func TestTheEnvironmentChooses(t *testing.T) {
	levels := Supported()
	fastest := levels[len(levels)-1]
	for name, want := range map[string]Level{"": fastest, "mmx": fastest, "portable": Portable, string(levels[len(levels)/2]): levels[len(levels)/2]} {
		if t.Setenv("FLOWSHOP_KERNEL", name); Chosen() != want {
			t.Errorf("%q gives %s, want %s", name, Chosen(), want)
		}
	}
}
