// Runs under each normal form, which the Go test puts in front of this line.
use 'std/ipa'
use 'std/text'  // the two have no name in common

rule voice = voicelessObstruent -> voicedObstruent
rule devoice = voicedObstruent -> voicelessObstruent
test voice 'p t ʈ c k q ʔ' -> 'b d ɖ ɟ ɡ ɢ ʔ',
  'ɸ f θ s ɬ ʃ ʂ ɕ ç x χ ħ ʜ h' -> 'β v ð z ɮ ʒ ʐ ʑ ʝ ɣ ʁ ʕ ʢ ɦ',
  'p͡f t͡s t͡ɬ t͡ʃ ʈ͡ʂ t͡ɕ' -> 'b͡v d͡z d͡ɮ d͡ʒ ɖ͡ʐ d͡ʑ'
test devoice 'ɡ g ʝ d͡ʒ m' -> 'k k ç t͡ʃ m'

rule lenite = voicelessStop -> voicelessSpirant, voicedStop -> voicedSpirant
test lenite 'ptʈckq' -> 'ɸθʂçxχ', 'bdɖɟɡgɢ' -> 'βðʐʝɣɣʁ', 'ç' -> 'ç'

rule assimilate = 'n' -> n / _ c for n in nasalStop and c in voicedStop
test assimilate 'nb nd nɖ nɟ nɡ ng nɢ' -> 'mb nd ɳɖ ɲɟ ŋɡ ŋg ɴɢ'

rule aspirate = voicelessStop -> aspiratedStop
rule glottalize = aspiratedStop -> ejectiveStop
test aspirate 'ptʈckq' -> 'pʰtʰʈʰcʰkʰqʰ', 'ç' -> 'ç'
test glottalize 'pʰtʰʈʰcʰkʰqʰ' -> 'pʼtʼʈʼcʼkʼqʼ'

rule vocalize = glide -> glideVowel
rule retract = front -> back
rule advance = back -> front
rule round = unrounded -> rounded
rule unround = rounded -> unrounded
rule relax = tense -> lax
test vocalize 'jɥɰw' -> 'iyɯu'
test retract 'iyɪʏeøɛœæaɶ ə' -> 'ɯuɯʊɤoʌɔɑɑɒ ə'
test advance 'ɯuʊɤoʌɔɑɒ' -> 'iyʏeøɛœaɶ'
test round 'iɨɯɪeɘɤəɛɜʌæɐaɑ' -> 'yʉuʏøɵoɵœɞɔɶɞɶɒ'
test unround 'yʉuʏʊøɵoœɞɔɶɒ' -> 'iɨɯɪɯeɘɤɛɜʌaɑ'
test relax 'iyueøo' -> 'ɪʏʊɛœɔ'

rule lengthen = vowel -> longVowel
rule nasalize = vowel -> nasalVowel
rule denasalize = nasalVowel -> vowel
test lengthen 'iyɨʉɯuɪʏʊeøɘɵɤoəɛœɜɞʌɔæɐaɶɑɒ'
  -> 'iːyːɨːʉːɯːuːɪːʏːʊːeːøːɘːɵːɤːoːəːɛːœːɜːɞːʌːɔːæːɐːaːɶːɑːɒː'
test nasalize 'iyɨʉɯuɪʏʊeøɘɵɤoəɛœɜɞʌɔæɐaɶɑɒ'
  -> 'ĩỹɨ̃ʉ̃ɯ̃ũɪ̃ʏ̃ʊ̃ẽø̃ɘ̃ɵ̃ɤ̃õə̃ɛ̃œ̃ɜ̃ɞ̃ʌ̃ɔ̃æ̃ɐ̃ãɶ̃ɑ̃ɒ̃'
test denasalize 'bɔ̃ pãw̃' -> 'bɔ paw̃'

rule palatalize = coronal -> & palatalized / _ front
rule broad = diacritic -> '', stressMark -> ''
rule tones = toneAccent -> toneLetter
test palatalize 'ti tu t͡si' -> 'tʲi tu t͡sʲi'
test broad 'ˈkʰɛ̃ːt̚n̩ ç' -> 'kɛtn ç'
test tones 'ɛ̋ ɛ́ ɛ̄ ɛ̀ ɛ̏' -> 'ɛ˥ ɛ˦ ɛ˧ ɛ˨ ɛ˩'

test standardize 'ga:ʧ' -> 'ɡaːt͡ʃ', 'ʦ ʣ ʤ ʨ ʥ' -> 't͡s d͡z d͡ʒ t͡ɕ d͡ʑ', 't͜s' -> 't͡s'

// The classes that cut across the features hold only what they should.
sibilant <: intersect![coronal, fricative | affricate]
liquid <: intersect![sonorant, lateral | rhotic]
lateral <: consonant
rhotic <: voiced
consonant <: labial | coronal | dorsal | pharyngeal | epiglottal | glottal
