// Porter's stemmer (M. F. Porter, "An algorithm for suffix stripping", 1980), for
// English words in small letters, with white space between them.

// A y that is a consonant is written Y while the steps run.
V      = [aeiouy]
C      = [b-df-hj-np-tv-xzY]
letter = V | C

// Conditions on the stem, which is what stands before the suffix. Its measure m
// is the number of times that a vowel is followed by a consonant.
hasVowel = V letter*                 // Porter's *v*
m1       = V C letter*               // m > 0
m2       = m1 m1                     // m > 1
short    = C+ V subtract![C, [wxY]]  // as a whole stem: m = 1 and *o, as in hop and fil

rule markY = rightward 'y' -> 'Y' / # _ / V _

// Of a step's suffixes only the longest is tried. A scan from the left meets that
// one first, and "-> &" keeps it whole where its condition fails.

rule step1a = 'sses' -> 'ss' / _ #, 'ies' -> 'i' / _ #, 's' -> '' / _ # unless 's' _

// Taking off -ed or -ing may bring back an e, or undo a doubling.
ending = 'ed' | 'ing'
rule step1b =
  'eed'      -> 'ee' / m1 _ #,
  'eed'      -> &    / _ #,
  c c ending -> c    / hasVowel _ # for c in [bcdfghjkmnpqrtvwx],
  ending     -> 'e'  / ('at' | hasVowel 'bl' | 'iz') _ # / # short _ #,
  ending     -> ''   / hasVowel _ #

rule step1c = [yY] -> 'i' / hasVowel _ #

rule step2 =
  ('ational' | 'ation' | 'ator') -> 'ate'  / m1 _ #,
  'tional'                       -> 'tion' / m1 _ #,
  'enci'                         -> 'ence' / m1 _ #,
  'anci'                         -> 'ance' / m1 _ #,
  ('izer' | 'ization')           -> 'ize'  / m1 _ #,
  'abli'                         -> 'able' / m1 _ #,
  ('alli' | 'alism' | 'aliti')   -> 'al'   / m1 _ #,
  'entli'                        -> 'ent'  / m1 _ #,
  'eli'                          -> 'e'    / m1 _ #,
  ('ousli' | 'ousness')          -> 'ous'  / m1 _ #,
  ('iveness' | 'iviti')          -> 'ive'  / m1 _ #,
  'fulness'                      -> 'ful'  / m1 _ #,
  'biliti'                       -> 'ble'  / m1 _ #,
  'ization'                      -> &      / _ #

rule step3 =
  ('icate' | 'iciti' | 'ical') -> 'ic' / m1 _ #,
  'alize'                      -> 'al' / m1 _ #,
  ('ative' | 'ful' | 'ness')   -> ''   / m1 _ #

suffix = 'al' | 'ance' | 'ence' | 'er' | 'ic' | 'able' | 'ible' | 'ant' | 'ement'
       | 'ment' | 'ent' | 'ou' | 'ism' | 'ate' | 'iti' | 'ous' | 'ive' | 'ize'
rule step4 =
  suffix -> '' / m2 _ #,
  suffix -> &  / _ #,
  'ion'  -> '' / intersect![m2, letter* [st]] _ #

rule step5a = 'e' -> '' / m1 _ # unless # short _
rule step5b = 'll' -> 'l' / m1 hasVowel _ #

rule main =
  markY ;
  step1a ;
  step1b ;
  step1c ;
  step2 ;
  step3 ;
  step4 ;
  step5a ;
  step5b ;
  'Y' -> 'y'

test markY  'yearly' -> 'Yearly', 'toy' -> 'toY', 'sayyid' -> 'saYyid'
test step1a 'glasses' -> 'glass', 'cities' -> 'citi', 'moss' -> 'moss', 'dogs' -> 'dog'
test step1b 'decreed' -> 'decree', 'need' -> 'need', 'seeing' -> 'see', 'bring' -> 'bring',
  'rotated' -> 'rotate', 'doubling' -> 'double', 'running' -> 'run', 'calling' -> 'call',
  'hoping' -> 'hope', 'boxing' -> 'box', 'sailing' -> 'sail'
test step1c 'lucky' -> 'lucki', 'dry' -> 'dry'
test step2  'educational' -> 'educate', 'national' -> 'national', 'realization' -> 'realize'
test step3  'musical' -> 'music', 'kindness' -> 'kind', 'native' -> 'native'
test step4 'government' -> 'govern', 'element' -> 'element', 'objection' -> 'object',
  'opinion' -> 'opinion'
test step5a 'debate' -> 'debat', 'leave' -> 'leav', 'hope' -> 'hope', 'the' -> 'the'
test step5b 'install' -> 'instal', 'tell' -> 'tell'
test main 'organizations' -> 'organ', 'hopefulness' -> 'hope', 'enjoyment' -> 'enjoy',
  'walks walked walking' -> 'walk walk walk'
