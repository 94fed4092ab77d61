// Package worker does the jobs of package graphjob. In a browser it is part of the lab's program.
package worker

import (
	"encoding/base64"
	"errors"

	"evenout/internal/input/edgelist"
	"evenout/internal/input/graphfile"
	"evenout/internal/input/settings"
	"evenout/internal/spectrum"
	"evenout/internal/stage/graphjob"
	"evenout/internal/stage/layout"
)

// Do carries out a job.
func Do(job graphjob.Job) graphjob.Result {
	do := analyse
	if job.Kind == graphjob.Read {
		do = read
	}
	result, err := do(job)
	result.ID = job.ID
	if err != nil {
		result.Error = err.Error()
	}
	if parts, ok := errors.AsType[*graphfile.NotConnected](err); ok {
		result.Largest = parts.Largest
	}
	return result
}

func read(job graphjob.Job) (graphjob.Result, error) {
	content, err := base64.StdEncoding.DecodeString(job.Content)
	if err != nil {
		return graphjob.Result{}, err
	}
	file, err := graphfile.Read(content, graphfile.Options{
		Name: job.Name, Limits: edgelist.Page, LargestPart: job.LargestPart,
		Earlier: edgelist.Parse(job.Earlier, edgelist.Page),
	})
	return graphjob.Result{Edges: file.Graph.String(), Summary: file.Summary, Notes: file.Notes, IsEdit: file.IsEdit}, err
}

func analyse(job graphjob.Job) (graphjob.Result, error) {
	s, problems := settings.Default().With(job.Fields, settings.Stage)
	if len(problems) > 0 {
		return graphjob.Result{}, problems[0]
	}
	result := graphjob.Result{Lambda2: s.Lambda2()}
	if result.Lambda2 == 0 {
		result.Lambda2 = spectrum.Lambda2(s.Graph)
	}
	if s.Own != nil && s.Own.Positions == nil {
		result.Layout = edgelist.SpellPositions(layout.Of(s.Graph))
	}
	return result, nil
}
