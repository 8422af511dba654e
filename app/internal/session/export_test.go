package session

import "flowshop/engine"

// SolveWith runs methods that are not in the catalogue.
func (s *Session) SolveWith(list ...engine.Method) error { return s.solveWith(list) }

// ImproveWith improves the selected plan with a method that is not in the catalogue.
func (s *Session) ImproveWith(m engine.Method) error { return s.improveWith(m) }
