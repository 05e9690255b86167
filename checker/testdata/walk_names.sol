vowel = [aeiou]
@clean = vowel
walk size : count = ->* . ->*
walk here![x] : count = ->* at(x) ->*
walk between![x, y] : count = ->* at(x) ->* at(y) ->*

// Scope
walk a : count = at(x)
walk b : count = drop x { ->* } at(x)
walk c![left] : count = at(lfet or vowle)
walk d : count = drop y { here![z] }
walk e1 : count = -> e1
walk f : count = drop x { hree![x] there2![x] }
walk g : real = 1e-5
walk h![x, x] : count = at(x)
walk i : count = # at(not #)

// Kinds
j = size 'a'
k = identity![size]
rule l = size ; 'a' -> 'b' / size _
size <: .*
vowel <: size
@m = size ; here
@n = @best![vowel, here]
@o = @reverse![size]
test here 'a' -> '1'
walk p : count = drop vowel { vowel }
walk q : count = here![vowel]
walk r : count = here!['a']
walk s : count = @clean
walk t![x] : count = at(size or here![x])
walk u![x] : count = vowel![x] x![x]
walk v : count = identity![vowel] dict!('a')

// Numbers of pebbles
walk w![x] : count = here size![x] between![x]

// Semirings
walk other : real = size
walk truth : bool = 0 1 2/2 2
walk whole : count = 0 4/2 3.0 1/2 -1
walk degree : fuzzy = 0 0.5 1 1.01
walk written : text = 1
walk silent : min = -1/2 :'a'

// A walk that does not parse causes no further errors.
walk broken![x] : count = (
walk user : real = drop y { broken![y, y] broken }
