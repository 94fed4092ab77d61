package rule

import "evenout/internal/text"

// Named is a rule that comes with Evenout. It is nothing but its text.
type Named struct {
	Name string `json:"name"`
	Text string `json:"text"`
	// Start is a query with settings under which the rule shows what is special about it.
	Start string `json:"start"`
}

// Title is a few words that tell the rule from the others.
func (n Named) Title() string { return text.Get("rule.named." + n.Name) }

// LookFor is a sentence on what to look for.
func (n Named) LookFor() string { return text.Get("rule.named." + n.Name + ".lookFor") }

// All lists the named rules, the paper's first. Links rely on what each does, and on its draws.
func All() []Named { return named }

// Names lists the names of All.
func Names() []string {
	names := make([]string, len(named))
	for i, rule := range named {
		names[i] = rule.Name
	}
	return names
}

var named = []Named{
	{"paper", `def meet(u, v):
    return (u + v + 1) // 2, (u + v) // 2
`, "graph=complete&n=12&m=120&start=ramp&until=t3"},

	{"odd-to-richer", `def meet(u, v):
    more = (u + v + 1) // 2
    less = (u + v) // 2
    if u >= v:
        return more, less
    return less, more
`, "graph=path&loads=0,1,2,3,4&until=t3"},

	{"three", `def meet(u, v, w):
    s = u + v + w
    return (s + 2) // 3, (s + 1) // 3, s // 3
`, "graph=complete&n=12&m=120&start=one&until=t3"},

	{"probe-two", `def meet(u, v, w):
    if v <= w:
        return (u + v + 1) // 2, (u + v) // 2, w
    return (u + w + 1) // 2, v, (u + w) // 2
`, "graph=complete&n=12&m=120&start=one&until=t3"},

	{"one-token", `def meet(u, v):
    if u > v:
        return u - 1, v + 1
    if v > u:
        return u + 1, v - 1
    return u, v
`, "graph=complete&n=12&m=60&start=one&until=t3"},

	{"unreliable", `def meet(u, v):
    if random() < 0.5:
        return u, v
    return (u + v + 1) // 2, (u + v) // 2
`, "graph=complete&n=12&m=120&start=ramp&until=t3"},

	{"one-choice", `def meet(u):
    return u + 1
`, "graph=complete&n=24&m=0&until=never"},

	{"two-choices", `def meet(u, v):
    if u <= v:
        return u + 1, v
    return u, v + 1
`, "graph=complete&n=24&m=0&until=never"},

	{"arrivals", `def meet(u, v):
    u += 1
    return (u + v + 1) // 2, (u + v) // 2
`, "graph=complete&n=24&m=0&until=never"},

	{"give-one", `def meet(u, v):
    if u > 0:
        return u - 1, v + 1
    return u, v
`, "graph=complete&loads=4,4,4,4,4,4,4,4,4,4,4,4,4,4,4,4&until=never"},

	{"rumour", `def meet(u, v):
    return u, max(u, v)
`, "graph=complete&n=24&m=1&start=one&until=discrepancy:0"},
}
