// Queries over a treebank with the Penn Treebank's labels. The sentences of treebank.mrg
// and their trees are model-written.
//
//   solc run treebank.sol treebank.mrg -r passive --subtrees --on-reject skip

// A phrase's label may go on with functions and indices, as in NP-SBJ-1.
tags = ([\-=] .+)?
S    = 'S' tags
NP   = 'NP' tags
VP   = 'VP' tags
PP   = 'PP' tags
wh   = 'WH' [A-Z]+ tags
verb = 'VB' [DGNPZ]?
word = .+

// A passive leaves the trace * where its object would be. A perfect has the same participle, but no trace.
moved = '*' ('-' [0-9]+)?
tree trace   = NP('-NONE-'(moved))
tree passive = VP(_*, 'VBN'(_), trace, _*)

agent = 'NP-LGS' tags
tree longPassive = VP(_*, 'VBN'(_), trace, _*, PP(_, agent(_+)), _*)

tree coordination = word(_+, 'CC'(_), _+)
tree relative     = NP(NP(_+), _*, 'SBAR'(wh(_+), S(_+)), _*)
tree doubleObject = VP(verb(_), 'NP'(_+), 'NP'(_+), _*)

// A tree that has %it anywhere, the root included.
tree containing  = word(_*, %it, _*) *%it
tree withPassive = containing with %it = passive

// The shape of the whole treebank: each word is the only child of a part of speech, and all above that are phrases.
phrase       = ('S' | 'SBAR' | 'SQ' | 'NP' | 'VP' | 'PP' | 'ADJP' | 'ADVP' | 'WHNP') tags
partOfSpeech = verb | 'NN' 'P'? 'S'? | 'PRP' '$'? | 'DT' | 'JJ' | 'RB' | 'IN' | 'CC' | 'MD' | 'WDT' | '-NONE-' | [.,]
tree constituent = phrase(%child+) *%child with %child = partOfSpeech(word)
tree main        = phrase(constituent+)

test passive '(VP (VBN sold) (NP (-NONE- *-1)))' -> '(VP (VBN sold) (NP (-NONE- *-1)))',
  '(VP (VBN sold) (NP (PRP it)))' -> ∅, '(VP (VBN sold) (NP (-NONE- *T*-1)))' -> ∅
test longPassive '(VP (VBN sold) (NP (-NONE- *)) (PP (IN by) (NP-LGS us)))' -> '(VP (VBN sold) (NP (-NONE- *)) (PP (IN by) (NP-LGS us)))',
  '(VP (VBN sold) (NP (-NONE- *)) (PP-TMP (IN by) (NP noon)))' -> ∅
test coordination '(NP salt (CC and) oil)' -> '(NP salt (CC and) oil)', '(S (CC But) (NP it) (VP sank))' -> ∅
test relative '(NP (NP ships) (SBAR (WHNP-1 that) (S sank)))' -> '(NP (NP ships) (SBAR (WHNP-1 that) (S sank)))',
  '(NP (NP news) (SBAR (IN that) (S it sank)))' -> ∅
test doubleObject '(VP (VBD gave) (NP us) (NP tea))' -> '(VP (VBD gave) (NP us) (NP tea))',
  '(VP (VBD saw) (NP us) (NP-TMP today))' -> ∅
test withPassive '(S (VP was (VP (VBN sold) (NP (-NONE- *)))))' -> '(S (VP was (VP (VBN sold) (NP (-NONE- *)))))',
  '(S (VP has (VP (VBN sunk))))' -> ∅
test main '(S (NP (PRP It)) (VP (VBD sank)))' -> '(S (NP (PRP It)) (VP (VBD sank)))',
  '(S (NP It) (VP (VBD sank)))' -> ∅, '(NP (NN sea wall))' -> ∅, '(NN sea)' -> ∅
