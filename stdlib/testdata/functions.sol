nonEmpty = dropEpsilon![('a':'x')* :'!']
test nonEmpty '' -> ∅, 'a' -> 'x!', 'aa' -> 'xx!'

endsInA = determinize![(. :'x')* 'a']
test endsInA 'ba' -> '', 'ab' -> ∅

notB = subtractNondet![:<0> [ab], 'b']
test notB 'a' -> 'a', 'b' -> ∅

// Weights choose first, and the result has none.
chosen = disambiguate!['a':'y' | 'a':'x' | 'b':'x' | 'b':'y' 5] | 'b':'z' 1
test chosen 'a' -> 'x', 'b' -> 'z'
sameChoice = reweight!['a':'x' | 'a':'y']
test sameChoice 'a' -> 'x'

pairs = stringFile!('pairs.tsv')
letters = ostia![stringFile!('pairs.tsv')]
test letters 'abba' -> 'xyyx', 'c' -> ∅
named = ostia![pairs]!('':∅)
test named 'abba' -> 'xyyx', '' -> ∅
words = rpni![pairs]
test words 'abba' -> '', 'c' -> ∅
even = rpni!('', 'aa', 'a':∅, 'aaa':∅)
test even 'aaaaaa' -> '', 'aaaaa' -> ∅

shorten = ('aa':'x' 1 | :<0> [ab])*
lengthen = inverse![shorten]
test lengthen 'axb' -> 'aaab', 'aa' -> ∅
short = range![shorten]
test short 'axb' -> '', 'aa' -> ∅
