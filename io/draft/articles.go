package draft

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"flowshop/internal/text/words"
)

// catalogue finds what a job takes from its article. Of two articles with one
// name the first holds.
type catalogue struct {
	articles []Article
	rows     map[string]int // by the name as written, and by the folded name
}

func (d Draft) catalogue() catalogue {
	c := catalogue{d.Articles, make(map[string]int, 2*len(d.Articles))}
	for row, article := range slices.Backward(d.Articles) {
		c.rows[words.Fold(article.Name)] = row
	}
	for row, article := range slices.Backward(d.Articles) {
		c.rows[article.Name] = row
	}
	return c
}

func (c catalogue) rowOf(job *Job) (row int, ok bool) {
	if job.Article == "" || len(c.articles) == 0 {
		return 0, false
	}
	row, ok = c.rows[job.Article]
	if !ok {
		row, ok = c.rows[words.Fold(job.Article)]
	}
	return row, ok
}

// lacks reports whether a job counts on times that no article has.
func (c catalogue) lacks(job *Job) bool {
	if anyText(job.Times) || job.Article == "" && len(c.articles) == 0 {
		return false
	}
	_, ok := c.rowOf(job)
	return !ok
}

func (c catalogue) time(job *Job, row, column int) cell {
	own := cell{textAt(job.Times, column), JobTime, row, column}
	if k, ok := c.rowOf(job); ok && strings.TrimSpace(own.text) == "" {
		return cell{textAt(c.articles[k].Times, column), ArticleTime, k, column}
	}
	return own
}

func (c catalogue) setup(job *Job, row, column int) cell {
	own := cell{textAt(job.Setups, column), JobSetup, row, column}
	if k, ok := c.rowOf(job); ok && strings.TrimSpace(own.text) == "" {
		return cell{textAt(c.articles[k].Setups, column), ArticleSetup, k, column}
	}
	return own
}

func (c catalogue) family(job *Job) string {
	family := strings.TrimSpace(job.Family)
	if k, ok := c.rowOf(job); ok {
		return cmp.Or(family, strings.TrimSpace(c.articles[k].Family))
	}
	return family
}

// unknownArticles lists the orders that are left out for want of times.
func (d Draft) unknownArticles() (unknown Faults) {
	articles := d.catalogue()
	for row := range d.Jobs {
		job := &d.Jobs[row]
		if job.Blank() || !articles.lacks(job) {
			continue
		}
		f := Fault{Field: JobArticle, Row: row}
		f.Place, f.Cause = d.place(f), fmt.Errorf("there are no times for %q, so the order is not planned", job.Article)
		if job.Article == "" {
			f.Cause = errors.New("the order has neither an article nor times, so it is not planned")
		}
		unknown = append(unknown, f)
	}
	return unknown
}

// repeatedArticles lists the rows that an earlier one with other times hides.
func (d Draft) repeatedArticles() (repeated Faults) {
	articles := d.catalogue()
	for row, article := range d.Articles {
		first := articles.rows[article.Name]
		if article.Name == "" || slices.Equal(d.Articles[first].Times, article.Times) {
			continue
		}
		f := Fault{Field: ArticleName, Row: row}
		f.Place, f.Cause = d.place(f), fmt.Errorf("%q is listed before with other times, which hold", article.Name)
		repeated = append(repeated, f)
	}
	return repeated
}
