package sequence

import (
	"testing"
	"time"
)

func TestAPassThatFallsBehindNarrows(t *testing.T) {
	now := time.Now()
	for name, c := range map[string]struct {
		finishBy time.Time
		want     int
	}{
		"no deadline":        {time.Time{}, 100},
		"ahead":              {now.Add(100 * time.Hour), 100},
		"behind":             {now.Add(time.Hour + time.Minute), 20},
		"after the deadline": {now.Add(-time.Hour), 1},
	} {
		p := pace{began: now.Add(-time.Hour), finishBy: c.finishBy, nodes: 1000}
		if got := p.width(100, 100, 50); got != c.want {
			t.Errorf("%s: the width is %d, want %d", name, got, c.want)
		}
	}
}
