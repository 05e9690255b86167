unit = '1' | '2'
| '3'
'4'
hundreds = '100'
              | '200'
below =
'a'
| 'b'
nested = x (
'a' f![
b,
c
]
| 'd' (e
| g)


| 'h'
)?
trailing = 'a' |
'b'
nonfunc
joined
= f
![a
, b]
*
{2,
3} :
'x'

rule steps = 'a' -> 'b' ; other ; optional
leftward 'ccc' -> 'd' / _ #
; 'e' -> 'f' ;
rule clauses = 'a' -> 'b',
'cc' -> 'd'
rule harmony = rightward
'A' -> 'e' / front _
/ 'y' _
unless _ #,
'long'
-> 'short'
/ _ 'a'
/ _ 'b'
rule target = (
'a'
| 'b'
) -> 'c'

@main = first
; {1 -> f
2 -> g}
|| other
tree t = 'a'(%x)
with %x = 'b'
test t 'a' -> 'b', 'long'
-> 'c'
| 'd',
'e' -> ∅
