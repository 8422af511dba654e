package benchtab

import (
	"slices"
	"strings"

	"flowshop/engine/methods"
	"flowshop/internal/front/experiment"
)

// methodName turns a label such as "raes start=cds" into one with the method's
// name. Files and the command line keep the id. Other text comes back as it is.
func methodName(label string) string {
	id, settings, _ := strings.Cut(label, " ")
	m, err := methods.Find(id)
	if err != nil || m.ID != id {
		return label
	}
	return strings.TrimSpace(m.Name + " " + settings)
}

// methodNames maps the labels of a summary's methods to their names.
type methodNames map[string]string

func namesIn(s *experiment.Summary) methodNames {
	names := methodNames{}
	for _, st := range s.Standings {
		names[st.Label] = methodName(st.Label)
	}
	return names
}

// table returns t with names in place of labels.
func (n methodNames) table(t experiment.Table) experiment.Table {
	t.Header, t.Rows = slices.Clone(t.Header), slices.Clone(t.Rows)
	for k, title := range t.Header {
		if name, ok := n[title]; ok {
			t.Header[k] = name
		}
	}
	for r, row := range t.Rows {
		k := slices.IndexFunc(row, func(c experiment.Cell) bool { return n[c.Text] != "" })
		if k >= 0 {
			t.Rows[r] = slices.Clone(row)
			t.Rows[r][k].Text = n[row[k].Text]
		}
	}
	return t
}

// summary returns a copy of s whose charts show the names.
func (n methodNames) summary(s *experiment.Summary) *experiment.Summary {
	named := *s
	named.Standings = slices.Clone(s.Standings)
	for k, st := range named.Standings {
		named.Standings[k].Label = n[st.Label]
	}
	return &named
}
