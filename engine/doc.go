// Package engine is the model of a flow shop: a line of stages that every job
// visits in the same order, with one or more machines at each.
//
// [New] checks a [Spec] and returns an [Instance], which never changes.
// A [Method] finds a plan for it: a [Sequence] or, where jobs may overtake,
// [WorkLists]. [Timetable] and [TimetableLists] turn these into the [Schedule]
// from which every figure is read. The methods themselves are listed by package
// flowshop/engine/methods.
package engine
