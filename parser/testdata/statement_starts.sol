// Each statement is found, though the bracket before it is open.
a = ('a' rule r = 'a' -> 'b' / _ a ; 'c' -> &&
nonfunc rule s = r
nonfunc !!n = 'a'
test r 'a' -> 'b'
tree t = 'x'(%y) with %y = 'z'
walk w : count = ->+
walk v![x, y] : real = 1/3 at(x)
@p = nonfunc n ; @( runtime assert a )
group = 1{'a'}
b = r s n t w v
