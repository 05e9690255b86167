// Well-formed arithmetic, as in (+ 1 (* 2 x)): each operator has the right number of
// operands, and numbers and truth values are not mixed up. With --postfix, the same
// expression is 1/0 2/0 x/0 */2 +/2.
numeral  = [0-9]+ ('.' [0-9]+)?
variable = [a-z]
variadic = '+' | '*'
binary   = '/' | '^'
relation = '<' | '=' | '>'

tree operation = variadic(%term, %term+) | '-'(%term, %term?) | binary(%term, %term) | 'sqrt'(%term)
tree term      = operation *%term with %term = numeral | variable

tree connective = 'and'(%claim, %claim+) | 'or'(%claim, %claim+) | 'not'(%claim)
tree claim      = connective *%claim with %claim = relation(term, term)

tree main = term | claim

// For --subtrees.
tree byZero = '/'(_, '0')

test term '2.5' -> '2.5', '(+ 1 (* 2 x) y)' -> '(+ 1 (* 2 x) y)', '(- (sqrt x))' -> '(- (sqrt x))',
  '+' -> ∅, '(+ 1)' -> ∅, '(/ 1 2 3)' -> ∅, '(x 1)' -> ∅, '(+ 1 (< 2 3))' -> ∅
test claim '(and (< 0 x) (not (= x (^ 2 n))))' -> '(and (< 0 x) (not (= x (^ 2 n))))',
  '(not x)' -> ∅, '(< 1 (< 2 3))' -> ∅
test main   '(- 1 2)' -> '(- 1 2)', '(> 1 2)' -> '(> 1 2)', '(or 1 2)' -> ∅
test byZero '(/ (+ 1 x) 0)' -> '(/ (+ 1 x) 0)', '(/ 0 1)' -> ∅
