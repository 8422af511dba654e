package host

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/session"
)

// PlanView is the frame of a tab that draws plans. It refreshes the tab only
// while that is on show, and says what to do when the data allows no plan.
type PlanView struct {
	session *session.Session
	body    fyne.CanvasObject
	notice  *widget.Label
	content *fyne.Container
	refresh func()
	shown   bool
}

// NewPlanView frames body. refresh is called when the plans or the selection change.
func NewPlanView(h *Host, body fyne.CanvasObject, refresh func()) *PlanView {
	v := &PlanView{session: h.Session, body: body, refresh: refresh}
	v.notice = &widget.Label{Alignment: fyne.TextAlignCenter, Wrapping: fyne.TextWrapWord}
	v.content = container.NewStack(body, v.notice)
	body.Hide()
	h.Session.Subscribe(session.Selection, v.Refresh)
	return v
}

// Content returns the body, or the notice in its place.
func (v *PlanView) Content() fyne.CanvasObject { return v.content }

// Show starts following the session.
func (v *PlanView) Show() {
	v.shown = true
	v.Refresh()
}

// Hide stops following the session.
func (v *PlanView) Hide() { v.shown = false }

// Refresh brings the tab up to date, if it is on show.
func (v *PlanView) Refresh() {
	if !v.shown {
		return
	}
	v.refresh()
	if v.session.Instance() == nil {
		text := "\nThere is no plan to draw yet. Fill in the Jobs and Line tabs first."
		if faults := v.session.Faults(); len(faults) > 0 {
			text += "\n\n" + Sentence(faults[:1].Error())
		}
		v.notice.SetText(text)
		v.notice.Show()
		v.body.Hide()
	} else if !v.body.Visible() {
		v.notice.Hide()
		v.body.Show()
		v.content.Refresh()
	}
}

// Step returns the position to which a key leads among so many jobs, from a
// position or from -1, and whether it is a key that steps.
func Step(key fyne.KeyName, from, jobs int) (to int, ok bool) {
	step, ok := map[fyne.KeyName]int{
		fyne.KeyLeft: -1, fyne.KeyUp: -1, fyne.KeyRight: 1, fyne.KeyDown: 1,
		fyne.KeyPageUp: -10, fyne.KeyPageDown: 10, fyne.KeyHome: -jobs, fyne.KeyEnd: jobs,
	}[key]
	return max(0, min(from+step, jobs-1)), ok
}
