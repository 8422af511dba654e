package testshop

import (
	"time"

	"flowshop/internal/text/display"
)

// Today is when tests take place, whatever the real date. It lies in the year of
// their plans, whose dates are therefore written without a year.
var Today = time.Date(2027, time.January, 4, 7, 30, 0, 0, time.UTC)

func init() { display.Now = func() time.Time { return Today } }
