walk : count = ->
walk test : count = ->
walk a = ->
walk b count = ->
walk c : = ->
walk d : cuont = ->
walk e : tropical = ->
walk f : count ->
walk g(x) : count = ->
walk h![x y] : count = ->
walk i![not] : count = ->
walk j![x : count = ->
nonfunc walk k : text = ->
walk l
m = 'a'
walk n : real =
walk n : real = 1/0
walk n : real = 1 / 3
walk n : real = 2{'a'}
walk n : real = -> => ->
walk n : real = -> < ->
walk n : real = at 'a'
walk n : real = at()
walk n : real = at('a' | 'b')
walk n : real = at('a' 'b')
walk n : real = at(!x)
walk n : real = at(x and)
walk n : real = at(->)
walk n : real = at(:'a')
walk n : real = at("a")
walk n : real = at(x
walk n : real = not at(x)
walk n : real = at(x) or at(y)
walk n : real = drop { -> }
walk n : real = drop x ( -> )
walk n : real = drop x { }
walk n : real = drop x { ->
walk n : real = -> )
