// One definition of each kind. golden.txtar has their exports.
symbols '+Pl'

weighted = ('a':'x' 1 | :<0> [^a])* '+Pl':'s'

nonfunc relation = 'a':'x' | 'a':'y' | 1{'b':'z'} :'end'

nothing = ∅

letters = :<0> [^\P{L}a] [\u{1100}\u{1161}]

rule small = 'n' -> 'm' / _ [pb]

rule copying =
  [a-z]+ -> & '-' & / ^ _ unless _ 'x' $ ;
  leftward [ptk] -> [bdg] / _ [bdg]

@joined = small ; runtime assert [a-z]*
@apart  = nonfunc relation ; {1 -> @uppercase!()} ; copying || @reverse!()

walk pebbles : real = (drop x { (at(not x) ->)* at(x) (1/3 'a' | 3/4 'b') ->* } ->)*

walk mirror : text = ->* $ (<- :<0>)* ^ ->*

@best = @best![relation, pebbles]

swapped = swap![identity![[a-z]+] ' ', dup![[a-z]+, '-']]

together = both![rev![[ab]*], ([ab]:'x')*]

digits = [0-9]+

tree list = 'cons'(digits, %rest) *%rest with %rest = 'nil'
tree clause = 'S'('NP'(_+), 'VP'(_*) | 'V', _?)
