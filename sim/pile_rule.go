package sim

// followMeeting moves the tokens for a step of a rule. The nodes that lose fill a
// queue, and those that gain take from its front. Tokens left over leave the run,
// and missing ones are new.
func (p *pile) followMeeting(report Report, began, ended int64) {
	mode := p.inPhase[report.Phase]
	if mode.traits.Shuffles {
		source := p.shuffles.At(began)
		for _, change := range report.Changes {
			p.shuffleBand(change.Node, &source)
		}
	}
	p.inTransit = p.inTransit[:0]
	gained := 0
	for _, change := range report.Changes {
		if change.After < change.Before {
			p.enqueue(change.Node, int(change.Before-change.After), mode)
		} else {
			gained += int(change.After - change.Before)
		}
	}
	for place := int32(0); len(p.inTransit) < gained; place++ {
		p.inTransit = append(p.inTransit, p.log.newToken(place))
	}
	queue := p.inTransit
	for _, change := range report.Changes {
		if k := int(change.After - change.Before); k > 0 {
			stack := p.stacks.grown(change.Node, k)
			copy(stack[change.Before:], queue)
			queue = queue[k:]
			p.log.arrived(change.Node, stack, int(change.Before))
		}
	}
	p.log.arrived(Outside, queue, 0)
	p.trail.updateAmong(&p.stacks, report.Changes, ended)
}

// enqueue takes k tokens from a node. A mode that runs out begins again at the top.
func (p *pile) enqueue(node, k int, mode *modeRow) {
	for k > 0 {
		stack, count := p.stacks.of(node), k
		if mode.lowest(len(stack), count) < 0 {
			count = (len(stack) + 1) / 2
		}
		lowest, queued := mode.lowest(len(stack), count), len(p.inTransit)
		p.log.leaving(node, stack, lowest, 0)
		p.inTransit = append(p.inTransit, stack[:count]...) // only to make room
		mode.handOver(stack[lowest:], p.inTransit[queued:])
		p.stacks.shrink(node, count)
		p.log.arrived(node, stack[:len(stack)-count], lowest)
		k -= count
	}
}
