// Lisp's lists as trees: Examples 2.4 and 2.5 of Tomáš Pecka's thesis, "Construction of a
// Pushdown Automaton Accepting a Language Given by Regular Tree Expression".
digits = [0-9]+

// Any number of a, each with b on its left, down to a c.
tree comb = 'a'('b', %rest) *%rest with %rest = 'c'

// A list of anything. The hole %item stays open, for each use to fill.
tree listOf = 'cons'(%item, %rest) *%rest with %rest = 'nil'

tree main   = listOf with %item = digits
tree matrix = listOf with %item = main
tree nested = (listOf with %item = %inner) *%inner with %inner = digits

test comb 'c' -> 'c', '(a b (a b c))' -> '(a b (a b c))', '(a c b)' -> ∅, '(a b b)' -> ∅
test main 'nil' -> 'nil', '(cons 0 nil)' -> '(cons 0 nil)',
  '(cons 3 (cons 2 (cons 10 nil)))' -> '(cons 3 (cons 2 (cons 10 nil)))',
  '(cons 1 2)' -> ∅, '(cons 1)' -> ∅, '(cons x nil)' -> ∅, '(cons nil nil)' -> ∅
test matrix '(cons (cons 1 nil) (cons nil nil))' -> '(cons (cons 1 nil) (cons nil nil))', '(cons 1 nil)' -> ∅
test nested '7' -> '7', '(cons 1 (cons (cons 2 nil) nil))' -> '(cons 1 (cons (cons 2 nil) nil))', '(cons 1 2)' -> ∅
