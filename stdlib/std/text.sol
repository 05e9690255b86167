// Everyday pieces for plain text: copying, white space, digits, words and case.
// The classes only read; identity![word] copies what it reads.
use 'std/case'

// Copies one symbol.
copy = :<0> .

// Copies any text.
copyAll = copy*

// One character of white space, the no-break spaces included.
space = [\t-\r\u{85}\p{Z}]

// A run of white space.
spaces = space+

// One of the digits 0 to 9.
digit = [0-9]

// A run of digits.
digits = digit+

// One letter of any script.
letter = \p{L}

// One combining mark, such as an accent or a vowel sign.
mark = \p{M}

// One capital letter.
upper = \p{Lu}

// One small letter.
lower = \p{Ll}

// A run of letters, with their marks.
word = letter [\p{L}\p{M}]*

// Copies a text without the white space at its ends.
trim = space* identity![subtract![.+, space .* | .* space]] space* | space*

// Trims a text, and turns each run of white space inside it into one space.
squeeze = space* (subtract![copy, space] (spaces :' ')?)* subtract![copy, space] space* | space*

// Copies one symbol; a Latin, Greek or Cyrillic letter comes out as a capital.
upperSymbol = toUpper | subtract![copy, toUpper]

// Copies one symbol; a Latin, Greek or Cyrillic letter comes out small.
lowerSymbol = toLower | subtract![copy, toLower]

// Any text in capitals, letter for letter: ß has no one capital, and stays.
uppercase = upperSymbol*

// The end of a word in small letters, where that is a letter and then Σ.
finalSigma = intersect![lowerSymbol, [\p{Lu}\p{Ll}\p{Lt}]] (:<0> mark)* 'Σ':'ς' (:<0> mark)* 1

// Any text in small letters. Σ becomes ς at the end of a word, and σ elsewhere.
lowercase = (lowerSymbol | finalSigma :<0> [^\p{L}\p{M}])* finalSigma?
