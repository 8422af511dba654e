package export

import (
	"cmp"
	"os"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/jeandeaual/go-locale"

	"flowshop/io/chart"
)

// letterRegions print on Letter, according to the Unicode CLDR. All others use A4.
var letterRegions = strings.Fields("BZ CA CL CO CR GT MX NI PA PH PR SV US VE")

var localeRegion = regexp.MustCompile(`^[a-z]{2,3}[_-]([A-Z]{2})\b`)

// systemRegion is asked once, as on macOS that starts a program.
var systemRegion = sync.OnceValue(func() string {
	region, _ := locale.GetRegion() // With none, A4 it is.
	return region
})

// RegionalPageSize returns the paper of the user's region. The environment comes
// first, as POSIX ranks it, and then the system's own setting.
func RegionalPageSize() chart.PageSize {
	var region string
	named := cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_PAPER"), os.Getenv("LANG"))
	if found := localeRegion.FindStringSubmatch(named); found != nil {
		region = found[1]
	} else if named == "" {
		region = systemRegion()
	}
	if slices.Contains(letterRegions, region) {
		return chart.Letter
	}
	return chart.A4
}
