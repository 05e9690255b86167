// Every part of the format: declared symbols, sets, weights, copies, a shared
// node, arrays both packed and in place, marks, and every kind of node and of
// built-in stage, semiring, move, term and scope. v1.tsv has the results.
symbols '+Pl' 't͡s'

plural = dict!('ox+Pl':'oxen', 'cat͡s':'t͡s', 'дом+Pl':'дома')
weighted = (:<0> . | 'aa':'x' 1 | [0-9]:'#' 2)*
same = weighted
long = ([a-c]:'é'){90}
main = plural | :'<' (:<0> [^o])* '!':'>'

V = [aeiou]
rule voice = [ptk] -> [bdg] / V _ V unless # 'a' _
rule sounds =
  voice ;
  '' -> 'e' / # _ 's' [ptk], 'x' -> & '-' & / _ $ ;
  rightward 'a' -> 'e' / 'e' [^aeiou]* _ ;
  leftward 'o' -> 'u' / _ 'u' ;
  plural / # _ #

nonfunc either = 'a':'x' | 'a':'yy'
nonfunc rule maybe = optional 'a' -> 'b'

@tried = nonfunc either || runtime assert [b-z]* ; voice ; assert [b-z]*
@letters = @lowercase!() ; @nfd!() ; @reverse!() ; @nfc!() ; @add!('1')
@groups = 2{1{:<0> .} :<0> .} . ; {1 -> @uppercase!()  2 -> @reverse!()} ; @extractGroup!('2')

walk after![x] : count = ->* at(x) ->+ V ->*
walk pairs : count = ->* at(V and not 'u' or '+Pl') drop x { after![x] } ->*
walk stagger : real = (at(not $) (1/2 -> | 0.5 <-))*
walk ends : bool = ^ 'a' ->* <- 'z'
walk cost : min = (1 . | -1 'yy')*
walk gain : max = (1 . | 3 'ab')*
walk weakest : fuzzy = (0.25 'a' | 0.75 'b')*
walk tails : text = (drop x { (at(not x) ->)* at(x) (:<0> .)+ :'-' } ->)*
@cheapest = @best![either, cost]

turned = swap![dup![V, '-'], both![rev![.*], identity![.*]]]
windows = chainBack![., :<0> . :<0> ., 2]
nonfunc cuts = swap![identity![.+], identity![.+]]
rule doubled = dup!['b'+]

tree list = 'c'(V | '+Pl'(_+, 'x'?), %rest) *%rest with %rest = 'n'
