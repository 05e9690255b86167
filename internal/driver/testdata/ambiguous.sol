regular = (:<0> [a-z])+ :'es'
plural = regular | 'ox':'oxen' // error[ambiguous]
follower = plural 's'
divided = ('a':'x')* ('a':'y')* // error[ambiguous]
rounds = ('a':'x' | 'aa':'y')* // error[ambiguous]
rows = dict!('a':'x', 'b':'y', 'a':'z') // error[ambiguous]
empty = :'x' | :'y' // error[ambiguous]
equal = 'a':'x' 1 | 'a':'y' 1 // error[ambiguous]
copied = :<0> [ab] | [ab]:'a' // error[ambiguous]
inside = intersect!['a':'x' | 'a':'y', 'a'] // error[ambiguous]
third = 'a' (:<0> | :'b' | :'b' :'' | :'c') 'b' // error[ambiguous]

// Ties that agree, or that always lose, are fine.
agreeing = .* 'a' .*
delayed = 'a':'xy' 'b' | 'a':'x' 'b':'y'
beaten = 'a':'x' | 'a':'y' | 'a':'z' 1
