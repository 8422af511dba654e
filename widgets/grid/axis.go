package grid

import "slices"

// axis lays out a grid's rows, or its columns. Index 0 is pinned at the
// start and a total, if any, after the last one in view. The rest scroll by
// whole steps, so that no cell is ever drawn under another.
type axis struct {
	sizes        []float32
	hasTotal     bool
	start, limit float32 // the edges of the room it has
	least        float32 // the smallest part of one that is shown, as less would look like an empty one
	skipped      int     // how many are scrolled out of view
	wheel        float32 // scrolling that does not yet amount to a step
}

// span is a row or column in view.
type span struct {
	index    int
	at, size float32
	cut      bool // it runs on past the edge
}

// end is the index after the last that scrolls.
func (a *axis) end() int {
	if a.hasTotal {
		return len(a.sizes) - 1
	}
	return len(a.sizes)
}

// room is what the pinned ones leave.
func (a *axis) room() float32 {
	if len(a.sizes) == 0 {
		return 0
	}
	room := a.limit - a.start - a.sizes[0]
	if a.hasTotal {
		room -= a.sizes[a.end()]
	}
	return room
}

// skipToShow returns the least scrolling that shows index whole.
func (a *axis) skipToShow(index int) int {
	if index < 1 {
		return 0
	}
	first, room := index, a.room()-a.sizes[index]
	for first > 1 && room >= a.sizes[first-1] {
		first--
		room -= a.sizes[first]
	}
	return first - 1
}

func (a *axis) mostSkipped() int { return a.skipToShow(a.end() - 1) }

func (a *axis) scrollTo(skipped int) { a.skipped = max(0, min(skipped, a.mostSkipped())) }

func (a *axis) scrollBy(distance, step float32) {
	a.wheel += distance
	steps := int(a.wheel / step)
	a.wheel -= float32(steps) * step
	a.scrollTo(a.skipped + steps)
}

func (a *axis) reveal(index int) {
	if index > 0 && a.room() > 0 {
		a.scrollTo(max(min(a.skipped, index-1), a.skipToShow(index)))
	}
}

// resize moves the far edge. If the cursor was in view, it stays so.
func (a *axis) resize(limit float32, cursor int) {
	_, inView := a.extent(cursor, cursor)
	shrinks := limit < a.limit
	a.limit = limit
	a.scrollTo(a.skipped)
	if shrinks && inView > 0 {
		a.reveal(cursor)
	}
}

// spans returns what is in view, in order and without gaps.
func (a *axis) spans() []span {
	if len(a.sizes) == 0 {
		return nil
	}
	spans := []span{{at: a.start, size: a.sizes[0]}}
	at, room := a.start+a.sizes[0], a.room()
	for index := a.skipped + 1; index < a.end() && room >= min(a.least, a.sizes[index]); index++ {
		size := min(a.sizes[index], room)
		spans = append(spans, span{index, at, size, size < a.sizes[index]})
		at, room = at+size, room-size
	}
	if a.hasTotal {
		spans = append(spans, span{index: a.end(), at: at, size: a.sizes[a.end()]})
	}
	return spans
}

// page is how many whole rows or columns scroll into view at once.
func (a *axis) page() int {
	pinnedOrCut := func(s span) bool { return s.cut || s.index == 0 || s.index == a.end() }
	return max(1, len(slices.DeleteFunc(a.spans(), pinnedOrCut)))
}

// indexAt returns what lies at a position; past the last in view, the next one.
func (a *axis) indexAt(position float32) int {
	index := 0
	for _, s := range a.spans() {
		if s.index == a.end() {
			break
		}
		if position < s.at+s.size {
			return s.index
		}
		index = s.index + 1
	}
	return index
}

// extent returns the visible part of first to last; its size is 0 if there is none.
func (a *axis) extent(first, last int) (at, size float32) {
	for _, s := range a.spans() {
		if s.index >= first && s.index <= last {
			if size == 0 {
				at = s.at
			}
			size += s.size
		}
	}
	return at, size
}

// thumb returns the scroll bar's handle; its size is 0 if all is in view.
func (a *axis) thumb() (at, size float32) {
	const smallest = 28
	most, track := a.mostSkipped(), a.limit-a.start
	if most == 0 {
		return 0, 0
	}
	size = max(smallest, track*(1-float32(most)/float32(a.end()-1)))
	return a.start + (track-size)*float32(a.skipped)/float32(most), size
}

func (a *axis) moveThumb(at float32) {
	if _, size := a.thumb(); size > 0 && a.limit-a.start > size {
		a.scrollTo(int((at-a.start)/(a.limit-a.start-size)*float32(a.mostSkipped()) + 0.5))
	}
}
