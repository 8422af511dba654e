package display

import (
	"fmt"

	"flowshop/engine"
)

// Rules describes in short sentences the rules of the line that a reader cannot
// tell from the figures. A plain line has none.
func Rules(in *engine.Instance) (sentences []string) {
	add := func(holds bool, sentence string) {
		if holds {
			sentences = append(sentences, sentence)
		}
	}
	has := func(rule engine.Rules) bool { return in.Rules()&rule != 0 }
	add(in.Shop() == engine.Blocking, "No room between machines (blocking).")
	add(in.Shop() == engine.NoWait, "Jobs never pause between machines (no-wait).")
	add(has(engine.RuleBypass), "A job bypasses a machine where its time is 0.")
	add(in.Overtaking(), "Jobs may overtake, so each machine has its own order.")
	add(has(engine.RuleTransfer), "Pieces go on in transfer batches.")
	add(has(engine.RuleArrival), "A changeover begins only once its job is there.")
	add(len(in.Frozen()) == 1, "The first job is frozen.")
	add(len(in.Frozen()) > 1, fmt.Sprintf("The first %s are frozen.", Count(len(in.Frozen()), "job")))
	now, replanned := in.Now()
	add(replanned, fmt.Sprintf("Replanned from %s.", Start(in, now)))
	return sentences
}
