package relation

import (
	"github.com/solomonoff-lang/sol/backend/internal/walk"
	"github.com/solomonoff-lang/sol/internal/engine"
	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

type best struct {
	scorer     *walk.Scorer
	candidates *Engine
	renew      func() *Engine
}

// NewBest returns the engine that scores each of a node's outputs, and gives the best.
func NewBest(s *fst.Store, node *model.Best, tuning engine.Tuning, build engine.Builder) engine.Function {
	return &best{scorer: build(node.Score).(*walk.Scorer), renew: func() *Engine { return New(s, node.Candidates, false, tuning, build) }}
}

func (b *best) Apply(dst, input []byte) ([]byte, bool) {
	if b.candidates == nil || b.candidates.Spent() {
		b.candidates = b.renew()
	}
	var (
		alphabet = b.candidates.mapper.Store.Alphabet
		winner   []byte
		highest  walk.Score
	)
	candidates := b.candidates.all(input)
	for i, candidate := range candidates {
		candidate = unmarked(candidate)
		score := b.scorer.Score(candidate)
		if i == 0 || b.scorer.Beats(score, highest) ||
			!b.scorer.Beats(highest, score) && symbol.CompareShortlex(alphabet.Spell(string(candidate)), alphabet.Spell(string(winner))) < 0 {
			winner, highest = candidate, score
		}
	}
	return append(dst, winner...), len(candidates) > 0
}

// all returns the outputs for a text as encoded symbols, in no order.
func (e *Engine) all(text []byte) [][]byte {
	if !e.searchFew(text) {
		e.list = e.list[:0]
		for _, output := range e.mapper.Texts(e.mapper.Forward(e.node, fst.Word(string(text)))) {
			e.list = append(e.list, []byte(output))
		}
	}
	return e.list
}
