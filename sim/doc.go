// Package sim is the step engine of Evenout. It runs the process of "Simple
// Load Balancing" by Petra Berenbrink, Tom Friedetzky, Dominik Kaaser and Peter
// Kling, and five processes to compare it with, on the complete graph or on any
// other connected [Graph].
//
// A step draws an ordered pair (u, v) of distinct nodes and splits their tokens
// evenly; an odd token goes to u. [New] makes a [Run] from a [Scenario].
// [Run.Step] takes one step and reports it, and [Run.Advance] takes many. Both
// lead through the same states, on every platform and in every release.
//
// A run knows the loads alone unless it is given modes. Then it also knows where
// each token is, once for each mode. A [Mode] never changes the loads.
//
// A [Rule] replaces the even split by a function of your own.
//
// Ask a process or a mode for its [Traits] or [ModeTraits] rather than its name.
//
// Nodes, tokens and heights count from 0. The package uses no clock and no
// shared state: separate runs may go on in separate goroutines.
package sim
