package balance

import (
	"math"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	_ "evenout/sim/internal/seeded"
)

func (w Wide) big() *big.Int {
	value := new(big.Int).SetUint64(w.Hi)
	return value.Lsh(value, 64).Add(value, new(big.Int).SetUint64(w.Lo))
}

func TestWideAgreesWithBigInt(t *testing.T) {
	sizes := rapid.OneOf(rapid.Int64Range(-1e12, 1e12), rapid.Int64Range(1<<32-2, 1<<32+2), rapid.Int64Range(9e11, 1e12))
	rapid.Check(t, func(t *rapid.T) {
		x, y, k := sizes.Draw(t, "x"), sizes.Draw(t, "y"), rapid.Uint64Range(0, 1<<31).Draw(t, "k")
		expect := func(name string, got Wide, want *big.Int) {
			if got.big().Cmp(want) != 0 {
				t.Fatalf("%s = %v; want %v", name, got.big(), want)
			}
		}
		xx, yy := new(big.Int).Mul(big.NewInt(x), big.NewInt(x)), new(big.Int).Mul(big.NewInt(y), big.NewInt(y))
		sum, want := Square(x).Plus(Square(y)), new(big.Int).Add(xx, yy)
		expect("x²", Square(x), xx)
		expect("x² + y²", sum, want)
		expect("x² + y² − x²", sum.Minus(Square(x)), yy)
		expect("times k", sum.Times(k), new(big.Int).Mul(want, new(big.Int).SetUint64(k)))
		expect("half", sum.Half(), new(big.Int).Rsh(want, 1))
		if sum.Below(k) != (want.Cmp(new(big.Int).SetUint64(k)) < 0) {
			t.Fatalf("%v below %d: got %v", want, k, sum.Below(k))
		}
		if rounded, _ := want.Float64(); math.Abs(sum.Float()-rounded) > 1e-15*rounded {
			t.Fatalf("float: got %g; want %g", sum.Float(), rounded)
		}
	})
}
