empty =
unclosed = ('a' | inner
mismatched = f![('a']
call = f!['a', 'b'
extra = 'a')
hollow = ()
bar = 'a' |
bars = 'a' || 'b'
first = | 'a'
star = * 'a'
weight = 3
weights = 'a' | 3 *
joined = 'a' ∙
output = 'a':b
copy = 'a':.
nothing = 'a':∅
backwards = 'a'{5,2}
negative = 'a'{-1}
upto = 'a'{,3}
count = 'a'{1,2
many = 'a'{99999999999999999999}
heavy = 'a' 99999999999999999999
ended = 'a';
listed = 'a', 'b'
arrow = 'a' -> 'b'
twice == 'a'
pairs = dict!('a':'x' 'b':'y')
entry = dict!([a-z])
starred = dict!('a'*)
bang = !!'a'
gap = 'a' _ 'b'
fine = 'a'
fine <:
fine <: A ->
fine <: A && (B
fine <: A && B -> C
Σ = [a-z]
test = Σ
last = test
