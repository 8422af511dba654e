package project

import "bytes"

// breakLines indents compact JSON, but leaves each element of a list whole.
// The standard indenter would give every processing time a line of its own.
func breakLines(flat []byte) []byte {
	out := make([]byte, 0, len(flat)*9/8)
	depth, list := 0, 0 // list is the depth of the outermost open list, or 0
	newline := func() { out = append(append(out, '\n'), bytes.Repeat([]byte("  "), depth)...) }
	inText, escaped := false, false
	for k, c := range flat {
		structural := !inText && !emptyList(flat, k)
		inText, escaped = inText != (c == '"' && !escaped), c == '\\' && !escaped
		if structural && (c == '}' || c == ']') {
			depth--
			if list == 0 || depth < list {
				list = 0
				newline()
			}
		}
		out = append(out, c)
		if structural && (c == '{' || c == '[') {
			depth++
			if c == '[' && list == 0 {
				list = depth
			}
		}
		if structural && (c == '{' || c == '[' || c == ',') && (list == 0 || depth == list) {
			newline()
		}
	}
	return out
}

// emptyList reports whether the byte at k is a bracket of "[]".
func emptyList(flat []byte, k int) bool {
	return flat[k] == '[' && flat[k+1] == ']' || flat[k] == ']' && flat[k-1] == '['
}
