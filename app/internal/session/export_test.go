package session

import "flowshop/engine"

// SolveWith runs methods that are not in the catalogue.
func (s *Session) SolveWith(list ...engine.Method) error { return s.solveWith(list) }
