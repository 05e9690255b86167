walk moves : count = ->* <-+ →? ← ->{1,3} <-{2} -><-
walk tight:min=2->-1<-1
walk numbers : real = 2* 'a' 3 * 0.25 6/8 -0.5 010/03 007 2{3} 1 | 2
walk dots : real = 2. .5 0.5.
walk tests : bool = ^ at('a') at(not x and [a-z] or $ or not not (. or ^) and v) $
walk drops : count = drop x {2} drop y { drop x { at(x) } -> }{2} ∙ drop z { . }*
walk pair![x, y,] : fuzzy = other![y, x] other![x]![y] none![] plain !!plain
walk calls : max = identity!['a'] dict!('a')
walk copy : text = (:<0> . | 'a':'b' <97>)* <-:'c'
walk spread
  ![x]
  :
  count
  = ->
// Outside a walk its keywords are names.
walk drop : bool = ''
at = drop not and or count 1
