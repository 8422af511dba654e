package branching

import (
	"testing"

	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/solving/incumbent"
	"flowshop/internal/test/testshop"
)

// By the machine bound alone, this proof takes several times the work allowed.
func TestALongJobDoesNotHoldUpTheProof(t *testing.T) {
	in := testshop.Must[*engine.Instance](t)(bench.Generate(15, 5, 672254110))
	best, ctx := incumbent.New(t.Context(), in, engine.Run{})
	if NewProof(matrix.New(in), best).Step(ctx, 50_000_000) || best.Value() != 1010 {
		t.Errorf("%d with bound %d, want a proof of 1010", best.Value(), best.Bound())
	}
}
