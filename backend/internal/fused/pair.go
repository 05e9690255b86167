package fused

// A pair is two tables in a row. Its key is their two states.
type pair struct {
	first, then *table
	key         [2]state
}

func (p *pair) step(dst []byte, key []int32, column byte) ([]byte, []int32, state) {
	if p.key = [2]state{start, start}; len(key) > 0 {
		p.key = [2]state(key)
	}
	first := p.first.next(p.key[0], column)
	if first.next < 0 {
		return dst, nil, first.next
	}
	between, q := first.output, p.key[1]
	for i := 0; q > 0 && i < len(between); i++ {
		c := p.then.next(q, between[i])
		dst, q = append(dst, c.output...), c.next
	}
	if q < 0 {
		return dst, nil, q
	}
	if p.key = [2]state{first.next, q}; p.key == [2]state{start, start} {
		return dst, nil, unknown
	}
	return dst, p.key[:], unknown
}
