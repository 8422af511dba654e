package sequence

import (
	"bytes"
	"math/bits"
)

// dice deals out the bits of one random number, as drawing a number for each
// small choice would take as long as the move.
type dice uint64

// roll returns a number below 2 to the power n.
func (d *dice) roll(n uint) int {
	value := int(*d & (1<<n - 1))
	*d >>= n
	return value
}

// below returns a number below n, from 16 bits.
func (d *dice) below(n int) int { return d.roll(16) * n >> 16 }

// eighths reports true so many times in eight.
func (d *dice) eighths(n int) bool { return d.roll(3) < n }

// mover draws exchanges that suit families: most move a batch or a part of one to
// another batch of its family, or between two batches. The odds were found by trial.
type mover struct {
	classes  []byte // by position: the low bits of the job's setup class
	families bool
}

// draw returns a random exchange, or false if the dice fell on none.
func (m *mover) draw(first, second dice) (exchange, bool) {
	from, to := m.block(first.below(len(m.classes)), &first)
	at, ok := m.target(from, to, &first)
	whole := m.beginsBatch(from) && m.beginsBatch(to)
	swap := second.eighths(4)
	join := m.families && (!whole && second.eighths(5) || whole && !swap && second.eighths(2))
	if ok && join {
		at, ok = m.nextOfClass(at, m.classes[from], second.roll(3))
	}
	if !ok {
		return exchange{}, false
	}
	var c, d int
	switch {
	case swap && whole && m.families && second.eighths(6):
		c, d = m.batchStart(at), m.batchEnd(at)
	case swap:
		c, d = m.block(at, &second)
	case m.families && !join && second.eighths(7):
		c = m.batchEnd(at)
		d = c
	default:
		c = at + second.roll(1)
		d = c
	}
	if c >= to {
		return exchange{from, to, c, d}, d > to
	}
	return exchange{c, d, from, to}, d <= from && c < from
}

// block draws the positions of a job, a pair, a short run, or a batch from or up to position at.
func (m *mover) block(at int, d *dice) (from, to int) {
	kind := d.roll(3)
	switch {
	case kind == 0:
		return at, min(at+2, len(m.classes))
	case kind == 1:
		return at, min(at+2+d.roll(3), len(m.classes))
	case kind > 4 || !m.families:
		return at, at + 1
	case kind == 2:
		return at, m.batchEnd(at)
	case kind == 3:
		return m.batchStart(at), at + 1
	default:
		return m.batchStart(at), m.batchEnd(at)
	}
}

// target draws a position outside the block. Its reach is 8, 16, 32 and so on up
// to the whole order, each as often as the others.
func (m *mover) target(from, to int, d *dice) (int, bool) {
	n := len(m.classes)
	reach := 8 << d.below(max(bits.Len(uint(n))-2, 1))
	distance := d.below(min(reach, n))
	if d.roll(1) == 0 {
		return to + distance, to+distance < n
	}
	return from - 1 - distance, from > distance
}

// nextOfClass returns a position in the first batch of the class from position at on.
func (m *mover) nextOfClass(at int, class byte, into int) (int, bool) {
	k := bytes.IndexByte(m.classes[at:], class)
	if k <= 0 {
		return at, k == 0
	}
	return min(at+k+into, m.batchEnd(at+k)-1), true
}

func (m *mover) beginsBatch(k int) bool {
	return k == 0 || k == len(m.classes) || m.classes[k] != m.classes[k-1]
}

func (m *mover) batchStart(k int) int {
	for !m.beginsBatch(k) {
		k--
	}
	return k
}

func (m *mover) batchEnd(k int) int {
	for k++; !m.beginsBatch(k); {
		k++
	}
	return k
}
