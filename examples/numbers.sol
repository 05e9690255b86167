// Numbers in American English words, as a speech synthesiser needs them: signs,
// decimals, and whole parts of up to fifteen digits, with or without commas.

unit = '1':'one' | '2':'two' | '3':'three' | '4':'four' | '5':'five'
     | '6':'six' | '7':'seven' | '8':'eight' | '9':'nine'

teen = '10':'ten' | '11':'eleven' | '12':'twelve' | '13':'thirteen' | '14':'fourteen'
     | '15':'fifteen' | '16':'sixteen' | '17':'seventeen' | '18':'eighteen' | '19':'nineteen'

tens = '2':'twenty' | '3':'thirty' | '4':'forty' | '5':'fifty'
     | '6':'sixty' | '7':'seventy' | '8':'eighty' | '9':'ninety'

zero = '0':'zero'

from10to99   = teen | tens ('0' | :'-' unit)
from01to99   = '0' unit | from10to99
from100to999 = unit :' hundred' ('00' | :' ' from01to99)
from001to999 = '0' from01to99 | from100to999

// Each of these reads one group of three digits, and all the groups after it.
ones      = ','? ('000' | :' ' from001to999)
thousands = ','? ('000' | :' ' from001to999 :' thousand') ones
millions  = ','? ('000' | :' ' from001to999 :' million') thousands
billions  = ','? ('000' | :' ' from001to999 :' billion') millions

// What the first digits are worth shows only at the end of the number. The
// grammar need not care: just one of these alternatives will reach that end.
whole = zero | (unit | from10to99 | from100to999) (
    :' thousand' ones
  | :' million' thousands
  | :' billion' millions
  | :' trillion' billions
)?

main = ([\-−]:'minus ')? whole ('.':' point' (:' ' (zero | unit))+)?

// No number is left out, and the words have single spaces or hyphens between them.
main <: '0' | [1-9] [0-9]{0,14} -> [a-z]+ ([ \-] [a-z]+)*

test main '0' -> 'zero', '7' -> 'seven', '13' -> 'thirteen', '40' -> 'forty',
  '58' -> 'fifty-eight', '100' -> 'one hundred', '101' -> 'one hundred one',
  '919' -> 'nine hundred nineteen', '1000' -> 'one thousand',
  '2,024' -> 'two thousand twenty-four', '70010' -> 'seventy thousand ten',
  '1000001' -> 'one million one',
  '12,000,345,000' -> 'twelve billion three hundred forty-five thousand',
  '600000000000000' -> 'six hundred trillion',
  '5004003002001' -> 'five trillion four billion three million two thousand one',
  '-3.05' -> 'minus three point zero five', '−0.5' -> 'minus zero point five', '007' -> ∅,
  '1,00' -> ∅, '3.' -> ∅, '1000000000000000' -> ∅, 'ten' -> ∅
