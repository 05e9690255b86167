f = (:<0> [a-z])+ :'es'
f <: [a-z]+ -> [a-z]+ 'es'
f <: [a-y]+ // error[type]
f <: [a-z]* -> .* // error[type]
f <: [a-z0-9]+ -> .* // error[type]
f <: [a-z] '-'? -> .* // error[type]
f <: .* && [a-z]* 'x' // error[type]
f <: .* && [a-r]* // error[type]

g = 'ab':'x' | 'ab':'y' 1
g <: 'ab' && 'y'
g <: 'a' 'b'? -> 'y' // error[type]
