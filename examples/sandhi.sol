// Splits Sanskrit into words. Writing joins the words and merges the sounds that meet
// (sandhi), so the joins are lost. Only joining is described; splitting is its inverse,
// and the lexicon keeps the splits to real words.
word = 'adya' | 'agacchat' | 'api' | 'asti' | 'atra' | 'āgacchat' | 'ca' | 'eva' | 'gacchati' | 'iha' | 'iti'
     | 'jalam' | 'madhu' | 'na' | 'rāmaḥ' | 'sā' | 'sītā' | 'śrutvā' | 'tat' | 'tatra' | 'uvāca' | 'vanam'

sentence = identity![word (' ' word)*]

vowel  = [aāiīuūeo]
voiced = [gjdbnmyrlvh]

// Vowels that merge, and consonants that adapt to the next word.
rule join =
  [aā] ' ' [aā] -> 'ā', [iī] ' ' [iī] -> 'ī', [uū] ' ' [uū] -> 'ū',
  [aā] ' ' [iī] -> 'e', [aā] ' ' [uū] -> 'o', [aā] ' e' -> 'ai',
  [iu]          -> [yv] / _ ' ' vowel unless 'a' _,
  'aḥ a'        -> 'o\'', 'aḥ' -> 'o' / _ ' ' voiced, 'ḥ' -> 'ś' / _ ' c', 'ḥ' -> 's' / _ ' t',
  't ś'         -> 'cch', 't' -> 'c' / _ ' c', 't' -> 'j' / _ ' j', 't' -> 'n' / _ ' ' [nm],
  't'           -> 'd'  / _ ' ' (vowel | voiced),
  'm'           -> 'ṃ'  / _ ' ' unless _ ' ' vowel ;
  'ḥ '          -> '-'  / _ vowel ;  // the two vowels stay apart
  ' '           -> '', '-' -> ' '

written = compose![sentence, join]

nonfunc main = inverse![written]

test written 'na asti' -> 'nāsti', 'iti api' -> 'ityapi', 'tat śrutvā' -> 'tacchrutvā',
  'rāmaḥ api' -> 'rāmo\'pi', 'rāmaḥ uvāca' -> 'rāma uvāca', 'madhu atra' -> 'madhvatra'

test main 'tacchrutvā' -> 'tat śrutvā', 'sītovāca' -> 'sītā uvāca', 'tatraiva' -> 'tatra eva',
  'rāmovanaṃgacchati' -> 'rāmaḥ vanam gacchati', 'rāmaśca' -> 'rāmaḥ ca',
  'jalaṃnāstīha' -> 'jalam na asti iha',
  'sāgacchat' -> 'sā agacchat' | 'sā āgacchat',  // she went, or she came
  'tatśrutvā' -> ∅
