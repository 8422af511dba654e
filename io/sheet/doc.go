// Package sheet reads a flow shop from a workbook, delimited text or a
// benchmark file, as it was written.
//
// Every guess that could be wrong leaves a [Notice] naming the option that
// overrules it, and every cell that cannot be used is listed in [Faults]. Words
// suggest, and the numbers decide. The words are data in package words, and
// package cells turns any kind of file into a grid.
//
// A grid holds blocks. The one that is read becomes a table, turned so that its
// lines are jobs or operations, and each of its columns gets a [Role]. A speller
// then writes the cells into a [draft.Draft]. The steps, with their files:
//
//  1. Bytes become cells, and the sheet of times is chosen: sheet.go, workbook.go.
//  2. A file that begins with its size is a benchmark, and needs no other step:
//     benchmark.go, benchmark_parser.go, benchmark_layouts.go, benchmark_lines.go,
//     benchmark_blocks.go. For any other, readTable in layout.go leads through the rest.
//  3. The table is found: blocks.go, find.go, announced.go.
//  4. Its headers are told from its body, and read: header.go, heading.go.
//  5. Its form is found: pairs of a machine and a time (pairs.go), a row for each
//     operation (long.go), or else a row or a column for each job (orient.go).
//  6. Lines that are no jobs by their label or shape are taken out: settings.go, lines.go.
//  7. Each column gets a role by its header and its kind of cells: roles.go, quantity.go,
//     names.go, numbers.go, texts.go.
//  8. The numbers test what is left, for sums (totals.go, totals_across.go) and for
//     columns and lines that are unlike the rest (misfits.go, misfit_lines.go).
//  9. Set-ups, waits and batches find their machines (helpers.go), and the numbers
//     outside the table get a notice (surroundings.go).
//  10. The decimal mark, the dates and the unit are settled: values.go, units.go, captions.go.
//  11. The cells are respelt (spell.go) from a line for each job (wide.go, several.go)
//     or for each operation (operations.go, route.go).
//  12. The draft is completed (fill.go) with its names (repeats.go), its stages (stages.go),
//     what its times are for (per.go), and what other sheets add (join.go, orders.go).
//
// The other tables are plain lists (listing.go), which may also be joined:
// machines.go, changeovers.go, progress.go.
//
// All steps share the table (table.go), tests for numbered names (series.go), the
// names of places (places.go) and the notices (notice.go). What goes in is in
// options.go, what comes out in reading.go, and what is kept for the next file in lasting.go.
package sheet
