package cli

import (
	"cmp"
	"errors"
	"os"

	"evenout/internal/input/edgelist"
	"evenout/internal/input/graphfile"
	"evenout/internal/input/settings"
	"evenout/internal/lab"
	"evenout/internal/text"
)

const maxGraphBytes = 1_000_000_000

// graphFlags follow --graph and --degree in both run and sweep.
var graphFlags = []flag{{"edges", "LIST"}, {"graph-file", "FILE"}, {"largest-part", ""}}

// ownGraph returns the graph of --edges or --graph-file, or nil, and tells what
// was dropped from it. It also checks that the graph is described in one way only.
func (a arguments) ownGraph(limits settings.Limits) (*edgelist.Graph, error) {
	if err := cmp.Or(a.exclusive("edges", "n", "graph", "degree", "graph-file"),
		a.exclusive("graph-file", "n", "graph", "degree")); err != nil {
		return nil, err
	}
	graphLimits := edgelist.Limits{
		Nodes: min(limits.MaxNodes, lab.Terminal.RelatedNodes), Edges: limits.MaxEdges, Bytes: maxGraphBytes,
	}
	options := graphfile.Options{Limits: graphLimits, LargestPart: a.has("largest-part")}
	name, data := "--edges", []byte(a["edges"])
	switch path, fromFile := a["graph-file"]; {
	case fromFile:
		if info, err := os.Stat(path); err == nil && graphLimits.CheckSize(info.Size()) != nil {
			return nil, inFile(path, graphLimits.CheckSize(info.Size()))
		}
		var err error
		name, data, err = readBytes(path, graphLimits.Bytes)
		if err != nil {
			return nil, err
		}
		options.Name = path
	case a.has("edges"):
	case options.LargestPart:
		return nil, text.Error("cli.largestPartAlone")
	default:
		return nil, nil
	}
	read, err := graphfile.Read(data, options)
	if parts := (*graphfile.NotConnected)(nil); errors.As(err, &parts) {
		err = text.Error("cli.notConnected", "problem", err.Error())
	}
	if err != nil {
		return nil, inFile(name, err)
	}
	for _, note := range read.Notes {
		tell(text.Get("cli.inFile", "file", name, "problem", note))
	}
	return read.Graph, nil
}
