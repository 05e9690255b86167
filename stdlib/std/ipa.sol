// The International Phonetic Alphabet as natural classes. Every class is a list, and
// the lists of one group line up, so that a rule can turn one into another.
// A sound that stands twice in a list takes its first partner: k is voiced to ɡ,
// while both ɡ and the keyboard's g are devoiced to k.

// The one letter of the IPA that nfd takes apart. Its c must not count as a stop.
symbols 'ç'

// Stops, and what they turn into. ʔ and ʡ have no partners.
voicelessStop    = ([ptʈckq] | 'k')
voicedStop       = ([bdɖɟɡɢ] | 'g')
nasalStop        = ([mnɳɲŋɴ] | 'ŋ')
voicelessSpirant = ([ɸθʂ] | 'ç' | [xχ] | 'x')
voicedSpirant    = ([βðʐʝɣʁ] | 'ɣ')
aspiratedStop    = ('pʰ' | 'tʰ' | 'ʈʰ' | 'cʰ' | 'kʰ' | 'qʰ' | 'kʰ')
ejectiveStop     = ('pʼ' | 'tʼ' | 'ʈʼ' | 'cʼ' | 'kʼ' | 'qʼ' | 'kʼ')

// Fricatives by voicing. ʍ and ɧ have no partners.
voicelessFricative = ([ɸfθsɬʃʂɕ] | 'ç' | [xχħʜh])
voicedFricative    = ([βvðzɮʒʐʑ] | 'ʝ' | [ɣʁʕʢɦ])

// Affricates by voicing. They need their tie bar: ts is two sounds.
voicelessAffricate = ('p͡f' | 't͡s' | 't͡ɬ' | 't͡ʃ' | 'ʈ͡ʂ' | 't͡ɕ')
voicedAffricate    = ('b͡v' | 'd͡z' | 'd͡ɮ' | 'd͡ʒ' | 'ɖ͡ʐ' | 'd͡ʑ')

// All three kinds by voicing.
voicelessObstruent = (voicelessStop | voicelessFricative | voicelessAffricate)
voicedObstruent    = (voicedStop | voicedFricative | voicedAffricate)

// Glides and their vowels.
glide      = [jɥɰw]
glideVowel = [iyɯu]

// Manner.
stop        = [pbtdʈɖcɟkɡgqɢʡʔ]
fricative   = (voicelessFricative | voicedFricative | [ʍɧ])
affricate   = (voicelessAffricate | voicedAffricate)
nasal       = [mɱnɳɲŋɴ]
trill       = [ʙrʀ]
tap         = [ⱱɾɺɽ]
approximant = ([ʋɹɻlɫɭʎʟ] | glide)
implosive   = [ɓɗʄɠʛ]
click       = [ʘǀǃǂǁ]

// Classes that cut across manners.
lateral   = ([lɫɭʎʟɺɬɮǁ] | 't͡ɬ' | 'd͡ɮ')
rhotic    = [rɾɺɹɽɻʀʁ]
liquid    = [lɫɭʎʟrɾɺɹɽɻʀ]
sibilant  = ([szʃʒʂʐɕʑ] | 't͡s' | 'd͡z' | 't͡ʃ' | 'd͡ʒ' | 'ʈ͡ʂ' | 'ɖ͡ʐ' | 't͡ɕ' | 'd͡ʑ')
obstruent = (stop | fricative | affricate | implosive | click)
sonorant  = (nasal | trill | tap | approximant)
consonant = (obstruent | sonorant)

// The voicing of consonants.
voiceless = (voicelessObstruent | [ʡʔʍɧ] | click)
voiced    = (voicedObstruent | implosive | sonorant)

// Place.
bilabial       = [pbmʙɸβɓʘ]
labiodental    = ([ɱⱱfvʋ] | 'p͡f' | 'b͡v')
dental         = [θðǀ]
alveolar       = ([tdnrɾɺszɬɮɹlɫɗǃǁ] | 't͡s' | 'd͡z' | 't͡ɬ' | 'd͡ɮ')
postalveolar   = ([ʃʒǂ] | 't͡ʃ' | 'd͡ʒ')
retroflex      = ([ʈɖɳɽʂʐɻɭ] | 'ʈ͡ʂ' | 'ɖ͡ʐ')
alveolopalatal = ([ɕʑ] | 't͡ɕ' | 'd͡ʑ')
palatal        = ([cɟɲ] | 'ç' | [ʝjɥʎʄ])
velar          = [kɡgŋxɣɧɰʟɠ]
labiovelar     = [ʍw]
uvular         = [qɢɴʀχʁʛ]
pharyngeal     = [ħʕ]
epiglottal     = [ʡʜʢ]
glottal        = [ʔhɦ]

// Place, by the organ that moves. w, ʍ and ɥ are both labial and dorsal.
labial  = (bilabial | labiodental | labiovelar | 'ɥ')
coronal = (dental | alveolar | postalveolar | retroflex | alveolopalatal)
dorsal  = (palatal | velar | labiovelar | uvular)

// Vowel height, in the chart's seven rows and in three bands.
close     = [iyɨʉɯu]
nearClose = [ɪʏʊ]
closeMid  = [eøɘɵɤo]
schwa     = 'ə'
openMid   = [ɛœɜɞʌɔ]
nearOpen  = [æɐ]
open      = [aɶɑɒ]
high      = (close | nearClose)
mid       = (closeMid | schwa | openMid)
low       = (nearOpen | open)

// Backness. front and back line up; ɪ and æ, which lack a partner, borrow the nearest.
front   = ([iyʏeøɛœaɶ] | [ɪæ])
back    = ([ɯuʊɤoʌɔɑɒ] | [ɯɑ])
central = [ɨʉɘɵəɜɞɐ]

// Rounding. These line up too, and ə, ɐ, æ and ʊ borrow the nearest partner.
unrounded = ([iɨɯɪeɘɤɛɜʌaɑ] | [əɐæɯ])
rounded   = ([yʉuʏøɵoœɞɔɶɒ] | [ɵɞɶʊ])

// Tense vowels and their lax partners.
tense = [iyueøo]
lax   = [ɪʏʊɛœɔ]

// Every vowel: plain, long and nasal.
vowel      = (high | mid | low)
longVowel  = (
    'iː' | 'yː' | 'ɨː' | 'ʉː' | 'ɯː' | 'uː' | 'ɪː' | 'ʏː' | 'ʊː' | 'eː'
  | 'øː' | 'ɘː' | 'ɵː' | 'ɤː' | 'oː' | 'əː' | 'ɛː' | 'œː' | 'ɜː' | 'ɞː'
  | 'ʌː' | 'ɔː' | 'æː' | 'ɐː' | 'aː' | 'ɶː' | 'ɑː' | 'ɒː'
)
nasalVowel = (
    'ĩ' | 'ỹ' | 'ɨ̃' | 'ʉ̃' | 'ɯ̃' | 'ũ' | 'ɪ̃' | 'ʏ̃' | 'ʊ̃' | 'ẽ'
  | 'ø̃' | 'ɘ̃' | 'ɵ̃' | 'ɤ̃' | 'õ' | 'ə̃' | 'ɛ̃' | 'œ̃' | 'ɜ̃' | 'ɞ̃'
  | 'ʌ̃' | 'ɔ̃' | 'æ̃' | 'ɐ̃' | 'ã' | 'ɶ̃' | 'ɑ̃' | 'ɒ̃'
)

// Marks that follow a letter. Each is a string, so a rule can write it: & long.
long           = 'ː'
halfLong       = 'ˑ'
aspirated      = 'ʰ'
labialized     = 'ʷ'
palatalized    = 'ʲ'
velarized      = 'ˠ'
pharyngealized = 'ˤ'
ejective       = 'ʼ'
rhoticized     = '˞'

// Marks that combine with a letter.
nasalized   = '\u{303}'  // ã
devoiced    = '\u{325}'  // n̥
breathy     = '\u{324}'  // a̤
creaky      = '\u{330}'  // a̰
syllabic    = '\u{329}'  // n̩
nonSyllabic = '\u{32F}'  // i̯
dentalized  = '\u{32A}'  // t̪
unreleased  = '\u{31A}'  // t̚

diacritic = (
    long | halfLong | aspirated | labialized | palatalized | velarized | pharyngealized
  | ejective | rhoticized | nasalized | devoiced | breathy | creaky | syllabic
  | nonSyllabic | dentalized | unreleased
)

// Marks between letters, and tones from high to low.
tieBar          = '\u{361}'  // t͡s
primaryStress   = 'ˈ'
secondaryStress = 'ˌ'
stressMark      = (primaryStress | secondaryStress)
toneLetter      = [˥˦˧˨˩]
toneAccent      = ('\u{30B}' | '\u{301}' | '\u{304}' | '\u{300}' | '\u{30F}')

// Turns common stand-ins into the IPA's own signs.
rule standardize =
  [g:ʦʣʧʤʨʥ] -> ('ɡ' | long | 't͡s' | 'd͡z' | 't͡ʃ' | 'd͡ʒ' | 't͡ɕ' | 'd͡ʑ'),
  '\u{35C}'  -> tieBar
