// A sound change that is learned from pairs, with no rule given. The table has
// every word of up to five letters over a, n and t; in it, t is voiced between vowels.
main = ostia![stringFile!('learned-pairs.tsv')]

// What was learned holds for words of any length, and the compiler proves it.
main <: [ant]+ -> complement![.* 'ata' .*]

test main stringFile!('learned-pairs.tsv')

// None of these is in the table.
test main 'atatata' -> 'adadada', 'tantanat' -> 'tantanat', 'nattatan' -> 'nattadan', 'pata' -> ∅
