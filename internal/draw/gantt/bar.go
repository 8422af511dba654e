package gantt

import (
	"image/color"

	"flowshop/engine"
	"flowshop/internal/draw/paint"
)

func (d *painter) color(job int) color.NRGBA {
	if d.fills != nil {
		return d.fills[job]
	}
	return d.palette.Color(d.plan.Schedule, job)
}

func (d *painter) found(job int) bool { return d.Found != nil && d.Found[job] && d.panel.twins == nil }

// fill returns the colour of an operation's bar, and whether that is faded out.
func (d *painter) fill(op *engine.Operation) (fill color.NRGBA, faded bool) {
	fill = d.color(op.Job)
	if d.crowding > 0 && !d.found(op.Job) {
		fill = paint.Mix(fill, crowdColor, d.crowding)
	}
	if op.Status == engine.Done {
		fill = d.done(fill)
	}
	switch {
	case d.Found != nil && !d.found(op.Job), d.Critical && !d.plan.isCritical(op):
		return paint.Mix(fill, d.Theme.Paper, 0.72), true
	case len(d.Plans) > 1 && d.Lit != None && d.lit != op.Job, d.Trial != nil && d.selected != op.Job:
		fill = paint.Mix(fill, d.Theme.Paper, 0.3) // an outline alone is easily lost
	}
	return fill, false
}

// done returns the colour of finished work, which stands back in either theme.
func (d *painter) done(fill color.NRGBA) color.NRGBA {
	return paint.Mix(fill, paint.Mix(d.Theme.Paper, d.Theme.Faint, 0.52), 0.75)
}

// pieces returns the parts of the axis in which work runs. They last until the next call.
func (d *painter) pieces(whole engine.Span, length engine.Time, exact func() []engine.Span) []interval {
	d.parts = d.parts[:0]
	if whole.To-whole.From > length {
		for _, piece := range exact() {
			d.parts = d.panel.cover(d.parts, piece)
		}
	}
	if len(d.parts) == 0 {
		d.parts = d.panel.cover(d.parts, whole)
	}
	return d.parts
}

func (d *painter) changeoverOf(op *engine.Operation, lane paint.Rect) {
	exact := func() []engine.Span { return d.plan.Schedule.ChangeoverPieces(*op) }
	for _, part := range d.pieces(engine.Span{From: op.ChangeoverStart, To: op.Start}, op.Changeover, exact) {
		if r, ok := d.cut(lane, part); ok {
			r.Left = min(max(r.Left, d.edge), r.Right)
			d.changeover(r)
		}
	}
}

func (d *painter) operation(op *engine.Operation, lane paint.Rect) {
	fill, faded := d.fill(op)
	if op.Leave > op.End {
		if r, ok := d.span(lane, op.End, op.Leave); ok {
			d.blocked(r, fill)
		}
	}
	if op.End == op.Start {
		return
	}
	exact := func() []engine.Span { return d.plan.Schedule.Pieces(*op) }
	parts := d.pieces(engine.Span{From: op.Start, To: op.End}, op.Work, exact)
	if len(parts) > 1 {
		if r, ok := d.cut(lane, interval{parts[0].from, parts[len(parts)-1].to}); ok {
			d.pause(r, fill)
		}
	}
	const conspicuous = 50 // a piece so wide would look like a job with no name
	var widest paint.Rect
	for _, part := range parts {
		r, ok := d.cut(lane, part)
		if !ok {
			continue
		}
		r = d.claim(r)
		if faded { // an edge would bring it forward again
			d.c.Fill(r, fill)
		} else {
			d.swatch(r, fill)
		}
		d.markPiece(op, r, fill)
		if r.Width() > widest.Width() {
			r, widest = widest, r
		}
		if r.Width() >= conspicuous {
			d.labelPiece(op, r, fill, faded)
		}
	}
	d.labelPiece(op, widest, fill, faded)
}

func (d *painter) labelPiece(op *engine.Operation, r paint.Rect, fill color.NRGBA, faded bool) {
	if r.Width() <= 8 || d.laneHeight < leastLabelled {
		return
	}
	ink := InkOn(fill)
	if faded {
		ink = d.Theme.Faint
	}
	if d.isLate(op) && r.Height() > 2*leastLabelled {
		r.Bottom -= band(r)
	}
	if d.ByJob {
		d.barLabel(forms{whole: d.in.Machine(op.Machine).Name}, r, ink)
	} else {
		d.barLabel(d.panel.texts.of(op), r, ink)
	}
}

// claim returns the area of the next bar in a lane. One too short to see takes its room from the next.
func (d *painter) claim(r paint.Rect) paint.Rect {
	if r.Width() > 4 {
		r.Right-- // parts it from a neighbour of the same colour
	}
	r.Left = max(r.Left, min(d.edge, r.Left+2*d.leastBar))
	r.Right = max(r.Right, r.Left+d.leastBar)
	d.edge = r.Right
	return r
}

func (d *painter) markPiece(op *engine.Operation, r paint.Rect, fill color.NRGBA) {
	if op.Status == engine.Running {
		now, _ := d.panel.now()
		if x := d.x(now); x > r.Left+2 { // within the edge that a white bar has
			d.c.Fill(paint.Box(r.Left, r.Top, min(x, r.Right), r.Bottom).Inset(1, 1), paint.Mix(fill, d.done(fill), 0.4))
		}
	}
	if len(d.panel.frozen) > 0 && d.panel.frozen[op.Job] {
		d.frozenBand(r)
	}
	if d.isLate(op) {
		d.lateBand(r)
	}
	d.notches(r)
}

// isLate reports whether an operation is marked as that of a late job. Work that is done is past helping.
func (d *painter) isLate(op *engine.Operation) bool {
	return d.hasDue && op.Status != engine.Done && d.plan.timing(op.Job).Lateness > 0
}

// swatch fills r, with an edge if the colour would be lost on the lane.
func (d *painter) swatch(r paint.Rect, fill color.NRGBA) {
	if len(d.keyWidths) == 0 { // the colours of jobs never are
		d.c.Fill(r, fill)
		return
	}
	Swatch(d.c, r, fill, d.Theme)
}

// pause joins the pieces of interrupted work.
func (d *painter) pause(r paint.Rect, fill color.NRGBA) {
	half := min(1, r.Height()/30)
	for x := r.Left; x < r.Right; x += 5 {
		dash := paint.Box(x, r.Centre().Y-half, min(x+3, r.Right), r.Centre().Y+half)
		d.c.Fill(dash, paint.Mix(fill, d.Theme.Ink, 0.45))
	}
}

func (d *painter) lateBand(r paint.Rect) {
	r.Top = r.Bottom - band(r)
	d.c.Fill(r, d.Theme.Alarm)
	if d.laneHeight >= leastLabelled { // parts it from a bar that is reddish itself
		d.c.Fill(paint.Box(r.Left, r.Top-1, r.Right, r.Top), d.Theme.Paper)
	}
}

// notches cuts into a bar wherever it crosses a fold.
func (d *painter) notches(r paint.Rect) {
	const depth = 5
	if r.Height() < 5*depth {
		return
	}
	for _, x := range d.folds {
		if x <= r.Left+1 || x >= r.Right-1 {
			continue
		}
		left, right := max(x-depth, r.Left), min(x+depth, r.Right)
		top, bottom := r.Top-0.5, r.Bottom+0.5
		d.c.Polygon(d.Theme.Paper, paint.Pt(left, top), paint.Pt(right, top), paint.Pt(x, r.Top+depth))
		d.c.Polygon(d.Theme.Paper, paint.Pt(left, bottom), paint.Pt(right, bottom), paint.Pt(x, r.Bottom-depth))
	}
}

func band(r paint.Rect) float64 { return min(4, max(2, r.Height()/8), r.Height()/2) }

func (d *painter) frozenBand(r paint.Rect) {
	d.c.Fill(paint.Box(r.Left, r.Top, r.Right, r.Top+band(r)), d.Theme.Ink)
}

func (d *painter) changeover(r paint.Rect) {
	d.c.Fill(r.Inset(0, r.Height()*0.28), d.palette.Changeover())
}

// blocked is striped, in the colour of the job that holds the machine.
func (d *painter) blocked(r paint.Rect, fill color.NRGBA) {
	fill = paint.Mix(fill, d.Theme.Faint, 0.25)
	step := max(4, r.Height()/6)
	for y := r.Top + 1; y+1 < r.Bottom; y += step {
		d.c.Fill(paint.Box(r.Left, y, r.Right, y+step*0.4), fill)
	}
}
