package display

import "flowshop/engine"

// Rules describes in short sentences the rules of the line that a reader cannot
// tell from the figures. A plain line has none.
func Rules(in *engine.Instance) (sentences []string) {
	add := func(holds bool, sentence string) {
		if holds {
			sentences = append(sentences, sentence)
		}
	}
	add(in.Shop() == engine.Blocking, "No room between machines (blocking).")
	add(in.Shop() == engine.NoWait, "Jobs never pause between machines (no-wait).")
	add(in.Rules()&engine.RuleBypass != 0, "A job bypasses a machine where its time is 0.")
	add(len(in.Frozen()) == 1, "The first job is frozen.")
	add(len(in.Frozen()) > 1, "The first "+Count(len(in.Frozen()), "job")+" are frozen.")
	return sentences
}
