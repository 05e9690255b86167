use 'lib.sol' as p

nonfunc either = 'a':'x' | 'a':'y'
nonfunc !!kept = either
nonfunc rule variants = optional 'our' -> 'or'

// A number before a brace is a group, unless the brace begins a count.
groups = 2{'a' 1{'b'}* 5} 0 {3 'c'} | 7 1{'d'}{2}
weights = 'a' 3{2} 'b' 3{2,}

@one = f
@order = f ; g 'a' | h || i ; j || k
@brackets = @(f || g ;) ; (f | g) ;
@relations = nonfunc f | g ; nonfunc @one ;
nonfunc after = f
@asserts = assert A ; f ; runtime assert A | B
@entries = f ; {1 -> g 2 -> h 3 ; @one || i ; 3 -> {0 -> j} 4 -> 5 'a' 6 7 -> 1{k}}
@calls = @reverse!() ; @add!('3') ; @best![@one, w] ; @extractGroup!('1')&[f ; g, @one,]
@prefixed = @p.clean ; p.@clean ; p.f
test @one 'a' -> 'b'
test p.@clean stringFile!('gold.tsv')

// The checker refuses these.
plain = 'a' @one | @reverse!()
@one <: A
