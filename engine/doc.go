// Package engine is the model of a flow shop: a line of machines that every
// job visits in the same order.
//
// [New] checks a [Spec] and returns an [Instance], which never changes.
// A [Method] finds a [Sequence] for it, and [Timetable] turns a sequence into
// the [Schedule] from which every figure is read. The methods themselves are
// listed by package flowshop/engine/methods.
package engine
