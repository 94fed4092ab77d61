package experiment

import "evenout/internal/lab"

// News is what a runner has done on an order since it last said.
type News struct {
	Index  int
	Trials []lab.Trial
	// Unless the order is Finished, the trial with Seed is under way, and Share of it is done.
	Finished bool
	Seed     uint64
	Share    float64
}

// Work goes on with the order until it is finished, or enough says so.
func (o *Order) Work(enough func() bool) (News, error) {
	news := News{Index: o.Index}
	for o.Count > 0 {
		trial, finished, err := o.Batch.Work()
		if err != nil {
			return news, err
		}
		if finished {
			news.Trials = append(news.Trials, trial)
		}
		if enough() {
			break
		}
	}
	news.Finished, news.Seed, news.Share = o.Count == 0, o.Seed, o.Share()
	return news, nil
}
