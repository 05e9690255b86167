f = (:<0> .)*
turn = swap![(:<0> [a-z])+ ' ', (:<0> [a-z])+ :' ']
nonfunc cuts = swap![f, f]
rule doubled = dup![[a-z]+]

x = compose![f, turn] // error[not-one-way]
x = compose![cuts, 'a':'b' | 'c':'d', f] // error[not-one-way]
x = compose![reverse![dup![.*]], f] // error[not-one-way]
x = compose![f, doubled] // error[not-one-way]
x = intersect![turn, 'a' .*] // error[not-one-way]
x = subtract![turn, 'a' .*] // error[not-one-way]
x = dropEpsilon![rev![.*]] // error[not-one-way]
x = compress![turn] // error[not-one-way]
x = inverse![turn] // error[not-one-way]
x = range![turn] // error[not-one-way]
x = disambiguate![cuts] // error[not-one-way]
x = swap![doubled, 'a'] // error[not-one-way]
turn <: .* && [a-z ]* // error[not-one-way]

x = swap![f] // error[bad-call]
x = both![f, 2] // error[bad-call]
x = starBack![f, f] // error[bad-call]
x = chain![., f] // error[bad-call]
x = chainBack![., f, 0] // error[bad-call]
x = rev!('a') // error[bad-call]
x = dup!['a', f] // error[bad-call]
x = dup!['a', 'b', 'c'] // error[bad-call]
x = unambiguous![] // error[bad-call]

x = starBack![f] // error[empty-loop]
x = chain![f, f, 2] // error[empty-loop]
x = rev![f]{2,} // error[empty-loop]
x = identity![rev![f]*] // error[empty-loop]

// As a language too, what is two-way may be optional and write without reading.
x = identity![(:'x' | dup!['a'])?]
x = identity![identity![rev![f]]*]
turn <: [a-z ]*
