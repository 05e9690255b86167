// The plural of an English noun, written in small letters.
use 'std/text'

consonant = [b-df-hj-np-tv-z]

regular = copy+ :'s'
hissing = copy* identity![[sxz] | 'ch' | 'sh'] :'es'
afterY  = copy* identity![consonant | 'qu'] 'y':'ies'

// Endings that carry over to compounds: bookshelf, grandchild, policewoman.
ending = copy* (
    'child':'children' | 'foot':'feet' | 'man':'men' | 'mouse':'mice' | 'tooth':'teeth'
  | 'calf':'calves' | 'elf':'elves' | 'half':'halves' | 'knife':'knives' | 'leaf':'leaves'
  | 'loaf':'loaves' | 'thief':'thieves' | 'wife':'wives' | 'wolf':'wolves'
  | 'sis':'ses' | 'fish':'fish'
)

exception = stringFile!('plural-exceptions.tsv')

// Where several of these fit a noun, the highest weight wins.
plural = regular | hissing 1 | afterY 1 | ending 2 | exception 3

main = intersect![plural, word]

// The compiler proves that every word gets a plural, and that it is a word.
main <: word -> word

test main 'cat' -> 'cats', 'bus' -> 'buses', 'box' -> 'boxes', 'waltz' -> 'waltzes',
  'church' -> 'churches', 'dish' -> 'dishes', 'month' -> 'months', 'city' -> 'cities',
  'day' -> 'days', 'soliloquy' -> 'soliloquies', 'photo' -> 'photos', 'roof' -> 'roofs',
  'café' -> 'cafés', 'knife' -> 'knives', 'bookshelf' -> 'bookshelves',
  'grandchild' -> 'grandchildren', 'policewoman' -> 'policewomen', 'analysis' -> 'analyses',
  'goldfish' -> 'goldfish', 'human' -> 'humans', 'ox' -> 'oxen', 'quiz' -> 'quizzes',
  'stomach' -> 'stomachs', 'sheep' -> 'sheep', 'chassis' -> 'chassis',
  'mongoose' -> 'mongooses', 'blouse' -> 'blouses', '42' -> ∅
