// The main sound changes from Latin to Spanish, in the order in which they feed
// each other. Give a noun in the accusative, with its long vowels marked:
//
//   solc explain examples/latin.sol noctem fīlium cīvitātem
//
// The result is in modern spelling, without accents. It differs from the real word
// where that was borrowed from books, reshaped by analogy, or met a rarer change.
symbols 't͡s' 'd͡z' 't͡ʃ'

long  = [āēīōū]
short = [aeiou]
V     = long | short | [ɛɔ]
C     = [bdðfghjklʎmnɲprsʃtθvwxʒ] | 't͡s' | 'd͡z' | 't͡ʃ'

// The stress mark stands right before its vowel, so a right context must allow for it.
anyV     = 'ˈ'? V
anyFront = 'ˈ'? [ieɛ]

// The letter v is kept: its sound merged with that of b, but spelling parts them still.
rule letters =
  'c'  -> 'k', 'qu' -> 'kw', 'x' -> 'ks', 'ph' -> 'f', 'h' -> '',
  'ae' -> 'ɛ', 'oe' -> 'ē', 'au' -> 'aw', 'i' -> 'j' / (# | V) _ V

// Not a sound change: in Spain, the verbs in -ere joined those in -ēre.
rule conjugation = 'ere' -> 'ēre' / _ #

// Stress falls on the last syllable but one if that is heavy, and else on the one before.
heavy   = (long | 'ɛ') C* | short C C+
cluster = [pbtdkgf] [lr] | 'kw'  // begins a syllable, and so closes none
rule stress =
  '' -> 'ˈ' / _ heavy V C* # unless _ short cluster V ;   // amīcum
  '' -> 'ˈ' / _ V C* V C* V C* # unless _ (V | C)* 'ˈ' ;  // populum
  '' -> 'ˈ' / # C* _ V unless _ (V | C)* 'ˈ'              // lupum

rule vulgarLatin =
  'm'  -> ''   / V C* anyV _ # ;          // lupum > lupu
  'ns' -> 's', 'pt' -> 'tt' ;             // mēnsa > mēsa, septe > sette
  [ie] -> 'j'  / C _ anyV ;               // vīnea > vīnja
  'u'  -> ''   / 'ˈ' V C* [kg] _ 'l' V ;  // oculu > oclu
  'u'  -> 'ū'  / _ 'lt' ;                 // multu: the l will turn to j, and keeps u high
  long -> [aeiou], [eiou] -> [ɛeɔo] ;     // ten vowels become seven
  [ɛɔ] -> [eo] unless 'ˈ' _ ;             // open vowels only under stress
  [iu] -> [eo] / C _ C* # ;               // and no high ones in a last syllable
  ''   -> 'e'  / # _ 's' C                // stāre > estare

rule palatalization =
  'j'                  -> 'ʒ'  / # _ 'ˈ'? [ɔou] ;  // iocum > juego
  [tk] 'j'             -> 't͡s',                    // fortia > fuerza
  'k'                  -> 't͡s' / _ anyFront ;      // cēna > cena
  'g'                  -> 'j'  / V _ anyFront ;    // rēgem > rey
  ('lj' | 'kl' | 'gl') -> 'ʒ'  / V _ ;             // fīlium > hijo, oculum > ojo
  ('nj' | 'gn')        -> 'ɲ' ;                    // vīnea > viña, ligna > leña
  'k'                  -> 'j'  / V _ [ts],         // nocte > nojte
  'l'                  -> 'j'  / 'u' _ 't' ;       // multu > mujto
  'rj'                 -> 'jr' / 'a' _ ;           // -ārium > -ajro
  [ɛɔ]                 -> [eo] / _ [jʒ] ;          // a palatal closes the vowel before it
  ('nn' | 'mn')        -> 'ɲ',                     // annum > año
  'll'                 -> 'ʎ'                      // caballum > caballo

// A chain shift: the clauses of one step apply together, so no sound moves twice.
rule lenition =
  c c            -> c for c in [ptkfsm],               // cuppa > copa
  ([ptk] | 't͡s') -> ([bdg] | 'd͡z') / V _ [rlw]? anyV,  // lupum > lobo
  'd'            -> 'ð'            / V 'w'? _ anyV

rule oldSpanish =
  [eiou]    -> ''  / V C+ _ C 'ˈ' / 'ˈ' V C+ _ C V ;     // bonitātem > bondade, populum > poblo
  'ð'       -> ''  / (V | 'w') _ anyV, 'ð' -> 'd' ;      // crūdēlem > cruele
  'e'       -> ''  / V ([djlnrs] | 'd͡z')? _ # ;          // mare > mar
  'mb'      -> 'm', 'm' [nr] -> 'mbr', 'md' -> 'nd' ;    // lumbum > lomo, fēmina > hembra, sēmita > senda
  'a'       -> 'e' / _ 'j' C, 'aw' -> 'o' ;              // lacte > lejte, aurum > oro
  'jt'      -> 't͡ʃ', 'js' -> 'ʃ', 'j' -> '' / 'e' _ C ;  // lejte > leche, axem > eje
  'ˈɛ'      -> 'jˈe', 'ˈɔ' -> 'wˈe' ;                    // terra > tierra, porta > puerta
  [pkf] 'l' -> 'ʎ' / # _ ;                               // clāvem > llave
  'f'       -> 'h' / # _ unless _ [wr]                   // farīna > harina, but fuego

rule modernSpanish =
  [bv]          -> 'w' / V _ 'd' ;  // cibdad > ciudad
  ('t͡s' | 'd͡z') -> 'θ', [ʃʒ] -> 'x'

rule spelling =
  'ˈ'                     -> '' ;
  'θ'                     -> 'c'  / _ [eij],
  'k'                     -> 'qu' / _ [eij],
  'g'                     -> 'gu' / _ [eij],
  'w'                     -> 'hu' / # _,
  'j'                     -> 'y'  / # _ / V _ (V | #),
  ([θkxɲjw] | 't͡ʃ' | 'ʎ') -> ([zcjñiu] | 'ch' | 'll')

rule main =
  letters ;
  conjugation ;
  stress ;
  vulgarLatin ;
  palatalization ;
  lenition ;
  oldSpanish ;
  modernSpanish ;
  spelling

test stress 'amīkum' -> 'amˈīkum', 'populum' -> 'pˈopulum', 'kaballum' -> 'kabˈallum',
  'tenebrās' -> 'tˈenebrās', 'lupum' -> 'lˈupum'

// Vowels.
test main 'terram' -> 'tierra', 'portam' -> 'puerta', 'caelum' -> 'cielo', 'poenam' -> 'pena',
  'pilum' -> 'pelo', 'lūnam' -> 'luna', 'aurum' -> 'oro', 'ossum' -> 'hueso',
  'mare' -> 'mar', 'pācem' -> 'paz', 'mēnsem' -> 'mes', 'pontem' -> 'puente',
  'scholam' -> 'escuela', 'prīmārium' -> 'primero'

// Consonants. In paucum, the glide kept c voiceless before it was itself lost.
test main 'vītam' -> 'vida', 'lupum' -> 'lobo', 'amīcum' -> 'amigo', 'aquam' -> 'agua',
  'petram' -> 'piedra', 'cuppam' -> 'copa', 'buccam' -> 'boca', 'paucum' -> 'poco',
  'crūdēlem' -> 'cruel', 'pedem' -> 'pie', 'laudāre' -> 'loar', 'lumbum' -> 'lomo',
  'farīnam' -> 'harina', 'ferrum' -> 'hierro', 'focum' -> 'fuego', 'frēnum' -> 'freno',
  'septem' -> 'siete', 'facere' -> 'hacer', 'cadere' -> 'caer'

// Palatals.
test main 'noctem' -> 'noche', 'factum' -> 'hecho', 'multum' -> 'mucho', 'axem' -> 'eje',
  'fīlium' -> 'hijo', 'oculum' -> 'ojo', 'apiculam' -> 'abeja', 'vīneam' -> 'viña',
  'ligna' -> 'leña', 'annum' -> 'año', 'somnum' -> 'sueño', 'caballum' -> 'caballo',
  'clāvem' -> 'llave', 'plēnum' -> 'lleno', 'flammam' -> 'llama', 'fortia' -> 'fuerza',
  'puteum' -> 'pozo', 'iocum' -> 'juego', 'equam' -> 'yegua',
  'rēgem' -> 'rey', 'maiōrem' -> 'mayor'

// Lost syllables. The t of bonitātem was voiced while it still stood between vowels.
test main 'bonitātem' -> 'bondad', 'cīvitātem' -> 'ciudad', 'populum' -> 'pueblo',
  'fābulāre' -> 'hablar', 'fēminam' -> 'hembra', 'viridem' -> 'verde', 'dēbitam' -> 'deuda',
  'sēmitam' -> 'senda'
