package simd

import "testing"

func TestTheEnvironmentChooses(t *testing.T) {
	levels := Supported()
	fastest := levels[len(levels)-1]
	middle := levels[len(levels)/2]
	cases := map[string]Level{"": fastest, "mmx": fastest, "portable": Portable, string(middle): middle}
	for name, want := range cases {
		t.Setenv("FLOWSHOP_KERNEL", name)
		if Chosen() != want {
			t.Errorf("%q gives %s, want %s", name, Chosen(), want)
		}
	}
}
