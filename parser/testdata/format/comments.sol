   // The first line.   
/* before */ f /* name */ = /* body */ g![/* open */a/* comma */,b/* close */] /* one */ // two
a = 'a' /* between statements */ b = 'b'
     /* A block
          keeps its inside. */
union = // after the head
// above the first
'a'
// above a bar
| ( // after a bracket
'b'
// above a bracket
)

rule // in the head
r = 'a' -> 'b' // before a semicolon
; 'c' -> 'd' /* before a step */ ; 'e' -> // inside a clause
'f'
// 'g' -> 'h'

    // About the next.
last = 'a' // before an operator
*


// The end.
