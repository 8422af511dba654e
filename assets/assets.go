// Package assets holds what the programs carry with them: their version, the
// icon and the example plans.
package assets

import _ "embed" // for the icon

// The application's identity. A test holds both equal to FyneApp.toml, which
// the Go compiler does not read.
const (
	Version = "1.0.0"
	ID      = "org.flowshop.Flowshop"
)

// Icon is the application's icon, a PNG of 256 by 256 pixels.
//
//go:embed icon.png
var Icon []byte
