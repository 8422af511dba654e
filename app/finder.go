package app

// documentSource is a Desktop whose system hands files to the running program, as macOS does.
type documentSource interface{ Documents() <-chan string }

// receive opens the files that source yields, as if they were dropped on the window.
func (w *window) receive(source documentSource) {
	go func() {
		for path := range source.Documents() {
			w.Post(func() {
				if !w.InDialog() {
					w.openPath(path)
				}
			})
		}
	}()
}
