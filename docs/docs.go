// Package docs holds the manual, so that the window can show it wherever the
// program is copied to.
package docs

import "embed"

// Files has the pages, in Markdown, and the pictures that they link to.
//
//go:embed *.md images
var Files embed.FS
