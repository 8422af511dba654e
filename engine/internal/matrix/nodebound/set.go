package nodebound

import (
	"iter"
	"math/bits"
)

// Set holds columns of a Table, a bit each.
type Set []uint32

// Words returns the length of a Set of so many columns.
func Words(columns int) int { return (columns + 31) / 32 }

// Full returns the set of the columns from 0 to columns-1.
func Full(columns int) Set {
	s := make(Set, Words(columns))
	for c := range columns {
		s.Add(c)
	}
	return s
}

// Has reports whether c is in the set.
func (s Set) Has(c int) bool { return s[c>>5]>>(c&31)&1 != 0 }

// Add puts c in the set.
func (s Set) Add(c int) { s[c>>5] |= 1 << (c & 31) }

// Remove takes c out of the set.
func (s Set) Remove(c int) { s[c>>5] &^= 1 << (c & 31) }

// Len returns the number of columns in the set.
func (s Set) Len() int {
	n := 0
	for _, w := range s {
		n += bits.OnesCount32(w)
	}
	return n
}

// First returns the lowest column, or -1.
func (s Set) First() int {
	for k, w := range s {
		if w != 0 {
			return k<<5 + bits.TrailingZeros32(w)
		}
	}
	return -1
}

// Last returns the highest column, or -1.
func (s Set) Last() int {
	for k := len(s) - 1; k >= 0; k-- {
		if s[k] != 0 {
			return k<<5 + bits.Len32(s[k]) - 1
		}
	}
	return -1
}

// All yields the columns in rising order.
func (s Set) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for k, w := range s {
			for ; w != 0; w &= w - 1 {
				if !yield(k<<5 + bits.TrailingZeros32(w)) {
					return
				}
			}
		}
	}
}
