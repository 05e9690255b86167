// Turkish vowel harmony: from a stem and its suffixes, as a grammar lists them,
// to the written word. ev-lAr-(I)m-DA is evlerimde, "in my houses".
//
//   A    a or e            D    d or t
//   I    ı, i, u or ü      C    c or ç
//   (y)  a sound that is there only where it keeps vowels, or consonants, apart
//
// Stems are in small letters. What a dictionary must say about a stem is left out:
// that saat takes front vowels, or that kitap becomes kitab- before a vowel.

front     = [eiöü]
back      = [aıou]
V         = front | back | [AI]
voiceless = [çfhkpsşt]
consonant = voiceless | [bcdgğjlmnrvyzDC]

rule join =
  '(' c ')' -> c   / V '-' _ for c in [nsşy],         // araba-(y)A: arabaya
  '(I)'     -> 'I' / consonant '-' _,                 // ev-(I)m: evim
  '(' . ')' -> '' ;                                   // ev-(y)A: eve
  V         -> ''  / V (consonant | '-')* _ '-Iyor',  // bekle-Iyor: bekliyor
  'e-I'     -> 'i' / # consonant _ 'yor' ;            // de-Iyor: diyor
  '-'       -> ''

// Each vowel agrees with the one before it. With "rightward" a left context reads
// what the step has written, so harmony runs through any number of suffixes.
rule harmony = rightward
  'A' -> 'e' / front consonant* _,
  'A' -> 'a' / back consonant* _,
  'I' -> 'i' / [ei] consonant* _,  // I agrees in rounding too
  'I' -> 'ü' / [öü] consonant* _,
  'I' -> 'ı' / [aı] consonant* _,
  'I' -> 'u' / [ou] consonant* _

rule voicing = [DC] -> [tç] / voiceless _, [DC] -> [dc]

rule main =
  join ;
  harmony ;
  voicing

// The plural has two forms, and the genitive four.
test main 'ev-lAr' -> 'evler', 'göz-lAr' -> 'gözler', 'kız-lAr' -> 'kızlar', 'kol-lAr' -> 'kollar',
  'ev-(n)In' -> 'evin', 'göz-(n)In' -> 'gözün', 'kız-(n)In' -> 'kızın', 'kol-(n)In' -> 'kolun'

// Only the nearest vowel counts: A ends rounding, and the o of -Iyor starts it anew.
test main 'göz-lAr-(I)m' -> 'gözlerim', 'göz-(I)m-(I)z' -> 'gözümüz', 'kitap-lAr' -> 'kitaplar',
  'gel-Iyor-(y)Im' -> 'geliyorum', 'ev-lAr-(I)m-DA' -> 'evlerimde',
  'avrupa-lI-lAş-DIr-(y)AmA-DIk-lAr-(I)mIz-DAn' -> 'avrupalılaştıramadıklarımızdan'

// Where suffixes meet the stem.
test main 'araba-(y)A' -> 'arabaya', 'ev-(y)A' -> 'eve', 'kapı-(s)I' -> 'kapısı',
  'iki-(ş)Ar' -> 'ikişer', 'baba-(I)m' -> 'babam', 'bekle-Iyor' -> 'bekliyor',
  'söyle-Iyor' -> 'söylüyor', 'oku-mA-Iyor' -> 'okumuyor', 'de-Iyor' -> 'diyor',
  'kitap-DA' -> 'kitapta', 'süt-CI' -> 'sütçü', 'yol-CI' -> 'yolcu'
