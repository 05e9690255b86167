f = (:<0> .)*
turn = swap![(:<0> [a-z])+ ' ', (:<0> [a-z])+ :' ']
nonfunc cuts = swap![f, f]
rule doubled = dup![[a-z]+]

x1 = compose![f, turn] // error[not-one-way]
x2 = compose![cuts, 'a':'b' | 'c':'d', f] // error[not-one-way]
x3 = compose![reverse![dup![.*]], f] // error[not-one-way]
x4 = compose![f, doubled] // error[not-one-way]
x5 = intersect![turn, 'a' .*] // error[not-one-way]
x6 = subtract![turn, 'a' .*] // error[not-one-way]
x7 = dropEpsilon![rev![.*]] // error[not-one-way]
x8 = compress![turn] // error[not-one-way]
x9 = inverse![turn] // error[not-one-way]
x10 = range![turn] // error[not-one-way]
x11 = disambiguate![cuts] // error[not-one-way]
x12 = swap![doubled, 'a'] // error[not-one-way]
turn <: .* && [a-z ]* // error[not-one-way]

x13 = swap![f] // error[bad-call]
x14 = both![f, 2] // error[bad-call]
x15 = starBack![f, f] // error[bad-call]
x16 = chain![., f] // error[bad-call]
x17 = chainBack![., f, 0] // error[bad-call]
x18 = rev!('a') // error[bad-call]
x19 = dup!['a', f] // error[bad-call]
x20 = dup!['a', 'b', 'c'] // error[bad-call]
x21 = unambiguous![] // error[bad-call]

x22 = starBack![f] // error[empty-loop]
x23 = chain![f, f, 2] // error[empty-loop]
x24 = rev![f]{2,} // error[empty-loop]
x25 = identity![rev![f]*] // error[empty-loop]

// As a language too, what is two-way may be optional and write without reading.
x26 = identity![(:'x' | dup!['a'])?]
x27 = identity![identity![rev![f]]*]
turn <: [a-z ]*

windows = chain![., ∅, 100000] // error[limit]
