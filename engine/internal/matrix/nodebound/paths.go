package nodebound

import "math"

// Paths rates a child by the critical paths that may run through the jobs not
// yet placed. A path that leaves the prefix on machine i and joins the suffix
// on machine k >= i is expected to last
//
//	Front[i] + Share*(Rest[i] + Rest[k]) + Slope*(k-i) + Bend*(x[i]² + x[k]²) + Back[k]
//
// where x runs from -1/2 to 1/2 along the line. The rating is the sum of the
// child's bound, of Longest times a soft maximum over all such paths, and of
// Linear times the weighted times of both ends and the biases of their jobs.
type Paths struct {
	Longest, Linear    float32
	Softness           float32 // a path that is so much shorter counts half
	Share, Slope, Bend float32
	Weights            []float32    // by machine, in the order that a side meets them
	Biases             [2][]float32 // by side and column, padded to a whole word of a Set
}

// pathStep is one machine as the job being placed meets it.
type pathStep struct {
	wait, rest  float32 // as in step
	entry, exit float32 // the parent's part in the paths that start and end here, as exponents
	weight      float32
}

// pathsCall is the argument of a paths kernel, which relies on its layout.
type pathsCall struct {
	sweep
	steps                 *pathStep
	biases                *float32
	sharp, share          float32 // turn a finish and a processing time into exponents
	least, most           float32 // of an exponent
	linear, longest, base float32
	ceiling               float32
}

// An exponent x stands for the float32 whose bits are the integer x, which is
// close to 2^(x/octave - 127). So powers and logarithms take one conversion.
const (
	octave                      = 1 << 23
	unit                        = 127 * octave
	leastExponent, mostExponent = unit - 50*octave, unit + 50*octave
)

// pathsLevel is what the nodes that are rated after one Aim have in common.
type pathsLevel struct {
	Paths
	steps   []pathStep
	offsets [][2]float32 // of the paths' entries and exits, by machine as met
	typical [2]float32   // by side: the longest end of a path
	bound   float32
	call    pathsCall
}

// Aim prepares RatePaths for nodes that are like this one, and for children
// whose bounds are under ceiling.
func (e *Expander) Aim(like Node, model Paths, ceiling int64) {
	l, last := &e.paths, len(like)-1
	l.Paths, l.bound = model, float32(like.Bound())
	l.typical = [2]float32{-math.MaxFloat32, -math.MaxFloat32}
	for i := range like {
		x := float32(2*i-last) / float32(2*last+1)
		bend := float32(model.Bend * x * x)
		near, far := bend-float32(model.Slope*float32(i)), bend-float32(model.Slope*float32(last-i))
		rest := float32(model.Share * float32(like[i].Rest))
		l.offsets[i], l.steps[i].weight = [2]float32{near, far}, model.Weights[i]
		l.typical[Front] = max(l.typical[Front], float32(like[i].Front)+rest+near)
		l.typical[Back] = max(l.typical[Back], float32(like[i].Back)+rest+far)
	}
	c := &l.call
	c.sharp, c.linear, c.longest = octave/model.Softness, model.Linear, model.Longest*model.Softness/octave
	c.share, c.least, c.most = model.Share*c.sharp, leastExponent, mostExponent
	c.ceiling = float32(ceiling)
	if ceiling > 1<<24 { // sums are rounded, and no child may be lost to that
		c.ceiling *= 1 + 1.0/(1<<14)
	}
}

// RatePaths sets Kept and Rating for the children on one side that place a
// column of free and are rated under cutoff. The argument biases is the sum over
// the jobs in node. With large times it may keep a child that is just at or over the ceiling.
func (e *Expander) RatePaths(node Node, free Set, side Side, biases, cutoff float32) {
	t, l, c := e.table, &e.paths, &e.paths.call
	other := l.trace(node, side)
	c.base = float32(c.linear*(other+biases)) - l.bound - float32(c.longest*unit)
	c.start, c.cutoff = l.steps[0].wait, cutoff
	if t.p.Blocking {
		last := len(l.steps) - 1
		for i := range last {
			l.steps[i].wait = l.steps[i+1].wait
		}
		l.steps[last].wait = 0
	}
	e.Kept = e.Kept[:Words(len(t.jobs))]
	if t.kernels.paths == nil {
		e.ratePathsPortably(free, side)
		return
	}
	c.aim(t, free[:len(e.Kept)], side)
	c.biases = &l.Biases[side][:32*len(e.Kept)][0]
	t.kernels.paths(c)
}

// trace fills in the steps, and returns the weighted times of the other end.
// Here and below, conversions forbid fused multiply-adds, which round differently.
func (l *pathsLevel) trace(node Node, side Side) (other float32) {
	steps, offsets, weights := l.steps[:len(node)], l.offsets[:len(node)], l.Weights[:len(node)]
	sharp, share := l.call.sharp, l.Share
	entry, exit := float32(unit/sharp)-l.typical[side], float32(unit/sharp)-l.typical[1-side]
	for i := range steps {
		mirror := len(steps) - 1 - i
		s := &node[i]
		own, far := s.Front, s.Back
		if side == Back {
			s = &node[mirror]
			own, far = s.Back, s.Front
		}
		to, rest, end := &steps[i], float32(s.Rest), float32(far)
		to.wait, to.rest = float32(own), rest+end
		rest = float32(share * rest)
		to.entry, to.exit = (rest+offsets[i][0]+entry)*sharp, (rest+offsets[i][1]+exit+end)*sharp
		other += float32(weights[mirror] * end)
	}
	return other
}

func (e *Expander) ratePathsPortably(free Set, side Side) {
	clear(e.Kept)
	p, c := e.table.p, &e.paths.call
	for column := range free[:len(e.Kept)].All() {
		times := p.Job(e.table.jobs[column])
		i, next := 0, 1
		if side == Back {
			i, next = len(times)-1, -1
		}
		var bound, entries, paths float32
		t, linear := c.start, e.paths.Biases[side][column]
		for k := range e.paths.steps {
			s, time := &e.paths.steps[k], float32(times[i])
			if p.Blocking {
				t = larger(t+time, s.wait)
				bound = larger(bound, t+(s.rest-time))
			} else {
				t = larger(t, s.wait)
				bound = larger(bound, t+s.rest)
				t += time
			}
			linear += float32(t * s.weight)
			gone := float32(time * c.share)
			entries += power(float32(t*c.sharp) + (s.entry - gone))
			paths += float32(entries * power(s.exit-gone))
			i += next
		}
		rating := bound + c.base + float32(linear*c.linear) + float32(float32(int32(math.Float32bits(paths)))*c.longest)
		if rating < c.cutoff && bound < c.ceiling {
			e.Kept.Add(column)
			e.Rating[column] = rating
		}
	}
}

func power(exponent float32) float32 {
	// Like those of larger, these comparisons are of bits; negative numbers come out least.
	least, most := int32(math.Float32bits(leastExponent)), int32(math.Float32bits(mostExponent))
	bits := min(max(int32(math.Float32bits(exponent)), least), most)
	return math.Float32frombits(uint32(int32(math.Float32frombits(uint32(bits)))))
}

// larger is max for numbers that are not both negative, without the cost of its care for NaN.
func larger(a, b float32) float32 {
	return math.Float32frombits(uint32(max(int32(math.Float32bits(a)), int32(math.Float32bits(b)))))
}
