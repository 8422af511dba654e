package paint

import "image/color"

// seriesColors follow Okabe and Ito's colour-blind safe set, with those that
// would vanish on light or dark paper replaced.
var seriesColors = [...]uint32{0x1f7fc4, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x8a8f98, 0x8f62d6, 0x999933}

// SeriesColor returns the colour of a chart's line, in either theme.
func SeriesColor(series int) color.NRGBA { return Hex(seriesColors[series%len(seriesColors)]) }
