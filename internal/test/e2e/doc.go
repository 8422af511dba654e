// Package e2e drives the real window by keyboard and mouse on a virtual X
// display. It holds only tests and benchmarks, which skip unless FLOWSHOP_GUI
// names the program:
//
//	make build
//	FLOWSHOP_GUI=$PWD/bin/flowshop-gui go test ./internal/test/e2e
package e2e
