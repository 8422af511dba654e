package app

import "testing"

type finder chan string

func (f finder) Documents() <-chan string { return f }

func TestAFileFromTheFinderOpens(t *testing.T) {
	f, files := start(t), make(finder, 1)
	files <- "../assets/examples/coating.flowshop"
	close(files)
	f.receive(files)
	f.loop.Until(func() bool { return f.Session.Draft().Name == "Coating line" })
}
