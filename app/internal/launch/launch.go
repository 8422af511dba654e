// Package launch hands a file to the system, to show or to print.
package launch

import (
	"errors"
	"net/url"
)

// ErrNoSpooler is returned by Print where the system offers no way to print a file unseen.
var ErrNoSpooler = errors.New("no printing system was found")

// Browser opens links, as a Fyne application does.
type Browser interface{ OpenURL(*url.URL) error }
