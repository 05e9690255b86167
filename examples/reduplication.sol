// Reduplication: a word, or a piece of it, is said twice.
C    = [bcdfghjklmnpqrstvwxyz]
V    = [aeiou]
word = [a-z]+

// Full. Indonesian forms a plural from the whole noun, however long that is.
plural = dup![word, '-']

test plural 'buku' -> 'buku-buku', 'perpustakaan' -> 'perpustakaan-perpustakaan', 'buku-buku' -> ∅

// Partial. Tagalog marks an action that has not begun by repeating the root up to its first vowel.
contemplated = dup![C? V] identity![[a-z]*]

test contemplated 'sulat' -> 'susulat', 'takbo' -> 'tatakbo', 'alis' -> 'aalis'

// With a change. A Turkish echo word begins with m: kitap mitap, "books and such".
// A word that begins with m already has no echo.
withM = subtract![C, 'm']? :'m' identity![V [a-z]*]
echo  = both![identity![word] :' ', withM]

test echo 'kitap' -> 'kitap mitap', 'elma' -> 'elma melma', 'masa' -> ∅

// In running text, a rule finds the words to double.
rule main = plural '+PL'

test main 'saya membaca buku+PL itu' -> 'saya membaca buku-buku itu'
