package main

// instruction is a vector instruction with three registers. Go's assembler
// lacks most of them, so they are written as words.
type instruction struct {
	name  string
	word  uint32
	sized bool // the lane size is to be filled in
}

var (
	add     = instruction{"uqadd", 0x6e200c00, true} // saturates, so that a sum too large never looks small
	larger  = instruction{"umax", 0x6e206400, true}
	smaller = instruction{"umin", 0x6e206c00, true}
	greater = instruction{"cmgt", 0x4e203400, true}
	equal   = instruction{"cmeq", 0x6e208c00, true}
	or      = instruction{"orr", 0x4ea01c00, false}
	xor     = instruction{"eor", 0x6e201c00, false}
	choose  = instruction{"bsl", 0x6e601c00, false} // the first where the destination is set
)

// half returns the first or the second register of a pair.
func (p pair) half(h int) int {
	if p >= vEarlier {
		return int(p)
	}
	return int(p) + h
}

func (k neon) op(in instruction, to, a, b pair) {
	if in.sized {
		in.word |= uint32(k.bits/16) << 22
	}
	for h := range 2 {
		d, n, m := to.half(h), a.half(h), b.half(h)
		k.line("WORD $0x%08x // %s v%d, v%d, v%d", in.word|uint32(m<<16|n<<5|d), in.name, d, n, m)
	}
}

func (k neon) load(offset int, base string, to pair) {
	k.line("FLDPQ %d(%s), (F%d, F%d)", offset, base, to, to+1)
}

func (k neon) store(from pair, offset int, base string) {
	k.line("FSTPQ (F%d, F%d), %d(%s)", from, from+1, offset, base)
}

func (k neon) arrangement() string { return map[int]string{16: "H8", 32: "S4"}[k.bits] }

// broadcast repeats the cell at base in every lane, and moves base by a cell.
func (k neon) broadcast(base string, direction int, to pair) {
	k.line("VLD1R (%s), [V%d.%s]", base, to, k.arrangement())
	k.line("ADD $%d, %s", direction*cellBytes, base)
}

// spread repeats a register's value in every lane.
func (k neon) spread(from string, to pair) {
	for h := range 2 {
		k.line("VDUP %s, V%d.%s", from, to.half(h), k.arrangement())
	}
}
