tree leaves = 'a' | <98> | '' | name | _ | ∅ | [] | %x
tree childless = 'a'()
tree marks = 'S'('NP'(_+), verb(_*), _?)

// A star before a hole is a closure.
tree stars = 'f'(%x*, %x*%x, %x * %x*, 'g'(%y) *%y *%z+)

// A mark repeats the whole child.
tree whole = 'f'('a' | 'b'*, %x with %x = 'a' | 'b'+)

// From the loosest to the tightest: with, |, closure.
tree left = %x | 'f'(%y) *%y with %x = 'a' | %y with %y = 'b'
tree right = %x with %x = (%y with %y = 'b')

// Outside a tree, with is a name.
with = 'w'
tree with = 'with'
