package pebble

import "github.com/solomonoff-lang/sol/internal/model"

// Layers is how a walk's drops nest. A body goes by the number of the state that it
// begins in: its Drop state, or 0 for the whole walk.
type Layers struct {
	Body []int32 // for each state, the body that a run in it is in
	Lift []int32 // for each body, the state after it: a Lift state, or model.Finish
}

// NewLayers returns the layers of a walk, and whether it has such: whether its drops
// and lifts pair up within the limit, and every edge keeps to its body.
func NewLayers(w *model.Walk) (Layers, bool) {
	l := Layers{make([]int32, len(w.States)), make([]int32, len(w.States))}
	open := []int32{0}
	for q, state := range w.States {
		switch {
		case (q == 0) != (state.Move == model.Begin) || len(open) > model.MaxPebbles+1 || state.Move == model.Lift && len(open) == 1:
			return l, false
		case state.Move == model.Drop:
			open = append(open, int32(q))
		case state.Move == model.Lift:
			l.Lift[open[len(open)-1]], open = int32(q), open[:len(open)-1]
		}
		l.Body[q] = open[len(open)-1]
	}
	if len(w.States) == 0 || len(open) > 1 {
		return l, false
	}
	l.Lift[0] = model.Finish
	for q, state := range w.States {
		for _, edge := range state.Edges {
			if !l.reaches(w, l.Body[q], edge.To) {
				return l, false
			}
		}
	}
	return l, true
}

func (l Layers) reaches(w *model.Walk, body, to int32) bool {
	switch {
	case to == l.Lift[body]:
		return true
	case to <= 0 || int(to) >= len(w.States) || w.States[to].Move == model.Lift:
		return false
	case w.States[to].Move == model.Drop:
		return l.Body[l.Lift[to]] == body
	}
	return l.Body[to] == body
}
