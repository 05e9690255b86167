// Pig Latin: the consonants that begin a word move to its end, and "ay" follows.
// A word that begins with a vowel gets "way".
letter = [a-z]
V      = [aeiou]
C      = subtract![letter, V | 'y']

// After a consonant, y is a vowel.
rest = identity![(V | 'y') letter*]

// The first clause that applies is taken, so qu moves as one.
rule main =
  swap![identity![C* 'qu'], rest] :'ay'  / ^ _ / [^a-z] _,
  swap![identity![C+ | 'y'], rest] :'ay' / ^ _ / [^a-z] _,
  V letter* -> & 'way'                   / ^ _ / [^a-z] _

test main 'pig latin' -> 'igpay atinlay', 'string' -> 'ingstray', 'apple' -> 'appleway',
  'square' -> 'aresquay', 'yellow rhythm' -> 'ellowyay ythmrhay', 'hmm, no!' -> 'hmm, onay!'
