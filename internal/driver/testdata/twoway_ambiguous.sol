word = (:<0> [a-z])+
turn = swap![word ' ', word :' ']
nonfunc two = 'a':'x' | 'a':'y'

cut = swap![word, word] // error[ambiguous]
either = dup!['a'] 1 | 'a':'x' // error[ambiguous]
rounds = starBack![word] // error[ambiguous]
blocks = chain![[a-z]+, word, 2] // error[ambiguous]
noWindow = chain!['a' | 'aa', '', 5] // error[ambiguous]
window = chain![., swap![word, word], 3] // error[ambiguous]
inPart = swap![two, 'b'] // error[ambiguous]
alike = both![word, 'a':'x' | 'a':'x' | 'b':'p' | 'b':'q'] // error[ambiguous]
emptyPart = swap![(:'x' | :'x') 'a'* | 'b':'p' | 'b':'q', 'a'] // error[ambiguous]
inCall = swap![compress![two], 'b'] // error[ambiguous]
names = turn | turn // error[ambiguous]
loops = (rev!['a']+)+ // error[ambiguous]
empty = dup!['a'?]? // error[ambiguous]
shifted = 'a'? rev!['a'] 'a'? // error[ambiguous]
late = (rev!['a' | 'b' | 'bb']){6,7} // error[ambiguous]

function = swap!['a':'x' | 'a':'x', 'b']
