package proptest

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/solomonoff-lang/sol/lang"
)

// A pipe returns what a pipeline makes of a word. Both may hold group marks.
type pipe func(input word) []word

func (in *interpreter) pipe(e lang.Expr) pipe {
	switch e := e.(type) {
	case *lang.Chain:
		stages := in.meanings(e.Stages)
		return func(input word) []word { return through(stages, input) }
	case *lang.Fallback:
		return firstThatAccepts(in.meanings(e.Sides))
	case *lang.Stage:
		return in.stage(e.Body)
	case *lang.Assert:
		return onText(restrict(func(input word) []word { return []word{input} }, in.meaning(e.Language).accepts))
	case *lang.GroupStage:
		entries := map[int]meaning{}
		for _, entry := range e.Entries {
			entries[entry.Number] = in.meaning(entry.Pipeline)
		}
		return func(input word) []word { return inGroups(entries, input) }
	case *lang.StageCall:
		if args := e.Call.Args; e.Call.Function.Name == "@best" {
			candidates, walk := in.meaning(args[0]), in.walk(args[1].(*lang.Name).Name)
			return func(input word) []word { return in.best(walk, candidates.texts(input.unmarked())) }
		}
		stages := append(in.meanings(e.Before), unweighted(in.builtInStage(e.Call)))
		return func(input word) []word { return through(stages, input) }
	}
	panic(fmt.Sprintf("the interpreter has no meaning for %T", e))
}

func (in *interpreter) stage(body lang.Expr) pipe {
	if name, ok := body.(*lang.Name); ok && strings.HasPrefix(name.Name, "@") {
		return in.meaning(body).outputs
	}
	return onText(in.meaning(body))
}

// onText runs a stage that does not see marks.
func onText(m meaning) pipe {
	return func(input word) []word {
		input = input.unmarked()
		afford(input.length() <= longestPassedOn)
		outputs := m.outputs(input)
		afford(len(outputs) <= mostChoices)
		return outputs
	}
}

func firstThatAccepts(sides []meaning) pipe {
	return func(input word) []word {
		for _, side := range sides {
			if side.accepts(input) {
				return side.outputs(input)
			}
		}
		return nil
	}
}

// builtInStage works on code points, so a declared symbol falls apart in it.
func (in *interpreter) builtInStage(call *lang.Call) pipe {
	var number int
	if len(call.Pairs) > 0 {
		number, _ = strconv.Atoi(call.Pairs[0].Input.Text)
	}
	each := func(change func(rune) rune) func(word) word {
		return func(w word) word { return word(strings.Map(change, in.spell(w))) }
	}
	stage := map[string]func(word) word{
		"@reverse":      func(w word) word { return word(in.spell(w)).reversed() },
		"@uppercase":    each(unicode.ToUpper),
		"@lowercase":    each(unicode.ToLower),
		"@add":          each(func(r rune) rune { return r + rune(number) }),
		"@extractGroup": func(w word) word { return w.group(number) },
	}[call.Function.Name]
	return func(input word) []word { return []word{stage(input)} }
}

func opening(group int) word { return word(firstMark + 2*rune(group)) }
func closing(group int) word { return word(firstMark + 2*rune(group) + 1) }

func isMark(s rune) bool { return firstMark <= s && s <= lastMark }

func (w word) unmarked() word { return word(slices.DeleteFunc([]rune(w), isMark)) }

// texts is outputs as users see them, without marks.
func (m meaning) texts(input word) (texts []word) {
	for _, output := range m.outputs(input) {
		texts = append(texts, output.unmarked())
	}
	return texts
}

// cutGroup cuts a word around the first group with a number. No group holds its own number.
func (w word) cutGroup(number int) (before, inside, after word, found bool) {
	head, rest, found := strings.Cut(string(w), string(opening(number)))
	middle, tail, _ := strings.Cut(rest, string(closing(number)))
	return word(head), word(middle), word(tail), found
}

// group returns the text of all groups with a number, and the marks inside them.
func (w word) group(number int) word {
	_, inside, after, found := w.cutGroup(number)
	if !found {
		return ""
	}
	return inside + after.group(number)
}

// inGroups sends each group through its entry, inner groups first, and leaves the marks in place.
func inGroups(entries map[int]meaning, input word) (outputs []word) {
	first := strings.IndexFunc(string(input), isMark)
	if first < 0 {
		return []word{input}
	}
	number := int([]rune(input[first:])[0]-firstMark) / 2
	before, inside, after, _ := input.cutGroup(number)
	rests := inGroups(entries, after)
	for _, text := range inGroups(entries, inside) {
		results := []word{text}
		if entry, ok := entries[number]; ok {
			results = entry.outputs(text)
		}
		for _, result := range results {
			for _, rest := range rests {
				outputs = append(outputs, before+opening(number)+result+closing(number)+rest)
			}
		}
		afford(len(outputs) <= mostChoices)
	}
	return outputs
}
