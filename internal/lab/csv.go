package lab

import "strconv"

// Header is the first line of the CSV. A column may be added at the end, but
// none is ever moved or renamed. No cell holds a user's text, so none needs quoting.
const Header = "n,m,seed,t1,t2,t3,delta,start,process,c,engine\n"

// AppendRow appends the line of one trial.
func (s Setting) AppendRow(csv []byte, t Trial) []byte {
	for _, number := range [...]int64{int64(s.N), s.M, int64(t.Seed), t.T1, t.T2, t.T3, t.Delta} {
		csv = append(strconv.AppendInt(csv, number, 10), ',')
	}
	start := string(s.Start)
	if s.Loads != nil {
		start = "loads"
	}
	for _, word := range [...]string{start, string(s.Process), strconv.Itoa(s.C), string(s.Engine)} {
		csv = append(append(csv, word...), ',')
	}
	csv[len(csv)-1] = '\n'
	return csv
}
