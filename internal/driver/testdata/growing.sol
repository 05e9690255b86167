// A fault in a list that grows is found at the statement that brings it in.
f = 'a':'1'
f = f | 'b':'2'
f = 'c':'3' | f
f = f | 'b':'4' // error[ambiguous]
f = f | 'd':'5'
f = f | 'e':'6'

// A later weight does not excuse it.
g = 'a':'1'
g = g | 'b':'2'
g = g | 'b':'3' // error[ambiguous]
g = g | 'b':'4' 1

h = 'a'
h = h | 'b'
h = h | 'c':'x'* // error[empty-loop]
h = h | 'd'

k = 'a'
k = k | 'b'
k = 'c' | k | 'd'
k <: [a-d] -> ''
