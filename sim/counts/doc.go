// Package counts runs the default process on up to a billion nodes. It keeps
// only the number of nodes at each load, and takes its steps in batches.
//
// Its runs have the same distribution as those of package sim, but a seed gives
// a different run in each. The state at a step depends on the scenario alone:
// not on the platform, nor on where the run was stopped on the way.
//
// The idea is from "Simulating Population Protocols in Sub-Constant Time per
// Interaction" by Berenbrink, Hammer, Kaaser, Meyer, Penschuck and Tran
// (ESA 2020). docs/counts-engine.md explains the method.
package counts
