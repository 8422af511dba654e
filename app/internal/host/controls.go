package host

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"
)

// Heading returns a label in bold.
func Heading(text string) *widget.Label {
	return &widget.Label{Text: text, TextStyle: fyne.TextStyle{Bold: true}}
}

// Enable enables or disables each control.
func Enable(on bool, controls ...fyne.Disableable) {
	for _, c := range controls {
		switch {
		case on && c.Disabled():
			c.Enable()
		case !on && !c.Disabled():
			c.Disable()
		}
	}
}

// ShowIf shows or hides an object.
func ShowIf(shown bool, o fyne.CanvasObject) {
	if shown {
		o.Show()
	} else {
		o.Hide()
	}
}

// Stacked gives body the height that top and bottom leave; either may be nil.
// Unlike Fyne's border container, it has Tab visit them in the order they are seen.
func Stacked(top, body, bottom fyne.CanvasObject) *fyne.Container {
	parts := slices.DeleteFunc([]fyne.CanvasObject{top, body, bottom}, func(o fyne.CanvasObject) bool { return o == nil })
	return container.New(layout.NewBorderLayout(top, bottom, nil, nil), parts...)
}

// Ctrl is a key with Ctrl, or on macOS with Cmd.
func Ctrl(key fyne.KeyName) *desktop.CustomShortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault}
}

// CtrlShift is like Ctrl, with Shift too.
func CtrlShift(key fyne.KeyName) *desktop.CustomShortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault | fyne.KeyModifierShift}
}

// DropDown opens a menu under a button.
func (h *Host) DropDown(button fyne.CanvasObject, items ...*fyne.MenuItem) {
	for _, item := range items {
		if item.Disabled {
			item.Action = func() {} // Fyne lets the keyboard choose such an item
		}
	}
	under := fyne.NewPos(0, button.Size().Height)
	widget.ShowPopUpMenuAtRelativePosition(fyne.NewMenu("", items...), h.Window.Canvas(), under, button)
}
