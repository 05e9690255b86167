package diff

// Functions with different normal forms.
//
// Normalising sorts marks, which no transducer can do. But a text of plain code points reaches
// both sides as it is, however it was typed, so those texts are searched as usual. The others that
// either side accepts are run one by one, in several spellings. If there are too many, and none
// shows a difference, nothing is proved.

import (
	"errors"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/image"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/reactive"
	"github.com/solomonoff-lang/sol/internal/symbol"
)

// mostTried bounds the bytes of the texts that are run one by one. Every affected code point fits alone.
const mostTried = 500_000

var errForms = errors.New("the comparison is undecided: no difference was found, but the grammars normalise their input differently; give both the same normalize line")

func (c *comparison) acrossForms() (*string, error) {
	raw := c.stores[0].Alphabet.Form == symbol.None || c.stores[1].Alphabet.Form == symbol.None
	plain, twins := plainCodePoints(raw)
	plainTexts := func(s *fst.Store) fst.Graph {
		return fst.NewLazy(s, nil, func(l *fst.Lazy, _ []int32) {
			l.Add(s.Label(plain), fst.Copy)
			l.AddEnd(fst.Nothing)
		})
	}
	witness, tried := c.amongTexts(plainTexts), 0
	for other := range c.acceptedOutside(plainTexts).All {
		text := string(other.Text)
		for _, spelling := range []string{norm.NFC.String(text), text, twins.Replace(text), norm.NFD.String(text)} {
			if (witness == nil || symbol.CompareShortlex(spelling, *witness) < 0) && c.differs(spelling) {
				witness = &spelling
			}
		}
		if tried += len(text); tried > mostTried {
			break
		}
	}
	// One spelling stands for all only if both sides normalise.
	if witness == nil && (tried > mostTried || raw && tried > 0) {
		return nil, errForms
	}
	return c.confirmed(witness)
}

// acceptedOutside enumerates the texts that either side accepts as they are, and a graph does not copy.
func (c *comparison) acceptedOutside(texts func(*fst.Store) fst.Graph) *reactive.Engine[image.Prefix] {
	s := fst.NewStore(symbol.NewAlphabet(symbol.None, nil), fst.Limits{MaxStates: c.maxStates})
	var accepted [2]fst.Graph
	for side, stages := range c.stages {
		m := c.fork(side, c.maxStates)
		accepted[side] = onText(s, m, m.Candidates(&model.Chain{Stages: stages}))
	}
	return image.New(s).Shortlex(fst.Expand(s.Compose(s.Either(accepted[:]...), s.Outside(texts(s)))).Identity())
}

// plainCodePoints returns those that normalising neither changes, moves nor joins to another. Some have
// a twin that it turns into them, as K has the Kelvin sign; they are not plain if one side reads raw text.
func plainCodePoints(raw bool) (plain symbol.Set, twins *strings.Replacer) {
	var changing []rune
	var pairs []string
	for r := range affected().All {
		text := string(r)
		parts := norm.NFD.String(text)
		if parts != text || norm.NFC.FirstBoundaryInString(text) != 0 {
			changing = append(changing, r)
		}
		if last, size := utf8.DecodeLastRuneInString(parts); size < len(parts) {
			changing = append(changing, last)
		} else if raw && parts != text {
			changing, pairs = append(changing, last), append(pairs, parts, text)
		}
	}
	return symbol.CodePoints().Subtract(setOf(changing)), strings.NewReplacer(pairs...)
}
