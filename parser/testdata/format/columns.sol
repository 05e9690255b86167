V = [aeiou] // vowels
母音 = [あいう] // wide
é = 'é' // combining
nonfunc apart = V
// A comment ends a run.
next = V

rule sounds =
't͡ʃ' -> 'ʃ' / V _ ; // a tie bar has no width
'漢字' -> 'かんじ' / _ # ;
// A comment does not end a rule's columns.
'a' -> '' unless V _ ; // unless is a context too
named ;
f / V _ V ;
'b' -> 'p', 'd' -> 't' / _ # ;

'a blank line does' -> '' ;
'and so does a target that is far longer than those of all the other steps' -> '' ;
'x' -> 'y'

walk a : min = 1
walk longer![x] : count = 1

test a 'x' -> '1'
test longer 'x' -> '1'
