package driver

import "testing"

func TestFloatsAgreeToNineDigitsAtAnyExponent(t *testing.T) {
	for _, c := range []struct {
		a, b string
		want bool
	}{
		{"0.3", "0.30000000000000004", true},
		{"1", "1.0000000009", true},
		{"1", "1.000000002", false},
		{"-2", "-2.0", true},
		{"-2", "2", false},
		{"1e+21", "1000000000000000000000", true},
		{"1e-5000", "9.9999999999e-5001", true},
		{"1e-5000", "2e-5000", false},
		{"1e-5000", "1e-5001", false},
		{"1e-5000", "0", false},
		{"0e7", "0", true},
		{"1e99999999999999999", "1e99999999999999998", false},
		{"1e999999999999999999", "1e-999999999999999999", false},
		{"1e5000", "inf", false},
		{"inf", "inf", true},
		{"inf", "-inf", false},
		{"1", "0x1p0", false},
		{"0", "", false},
	} {
		if near(c.a, c.b) != c.want || near(c.b, c.a) != c.want {
			t.Errorf("%s and %s: want %t", c.a, c.b, c.want)
		}
	}
}
