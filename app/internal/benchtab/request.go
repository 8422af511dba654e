package benchtab

import (
	"context"

	"flowshop/engine"
	"flowshop/internal/front/experiment"
)

// request is a design whose files have not been read yet.
type request struct {
	design   experiment.Design
	loader   experiment.Loader
	inputs   []string
	plan     *engine.Instance // instead of inputs
	bestFile string
	paper    string // the name of the one whose table is wanted
}

// load completes the design. It may take long.
func (r *request) load(ctx context.Context) (notices []string, err error) {
	if r.bestFile != "" {
		r.design.Best, err = experiment.LoadBest(r.bestFile)
		if err != nil {
			return nil, err
		}
	}
	if r.plan != nil {
		if err := r.loader.AddInstance(r.plan); err != nil {
			return nil, err
		}
	}
	for _, input := range r.inputs {
		if err := r.loader.Add(ctx, input); err != nil {
			return nil, err
		}
	}
	r.design.Instances = r.loader.Instances
	return append(r.design.Doubts(), r.loader.Notices...), nil
}
