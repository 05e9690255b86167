// Spanish spelling to IPA, as it is spoken in Madrid: z is [θ], and ll sounds like y.
// Words of one syllable get a stress mark only if they have a written accent.
// Spelling does not show what is special about México, cliente or the adverbs in
// -mente, so they come out as if they were regular.
use 'std/ipa' as ipa
symbols 't͡ʃ'

plain    = [aeiou]
accented = [áéíóú]
V        = plain | accented
front    = [eiéí]
C        = ipa.consonant

// Punctuation inside a line is a pause, which the IPA writes |.
rule tidy =
  [A-ZÁÉÍÓÚÜÑ] -> [a-záéíóúüñ] ;
  '-'          -> ' ',
  [,;:.…!?]+   -> ' |',
  \p{P}        -> '' ;
  ' |'         -> '' / _ $

// One step, so that no clause takes another's sound for a letter. The longest
// match wins, and then the first clause: special cases stand before general ones.
rule letters =
  'ch'         -> 't͡ʃ',
  'c'          -> 'θ' / _ front,                  // cena
  ('c' | 'qu') -> 'k',                            // casa, queso
  'z'          -> 'θ',
  'gu'         -> 'ɡ' / _ front,                  // guerra
  'g'          -> 'x' / _ front,                  // gente
  'g'          -> 'ɡ',
  'j'          -> 'x',
  'x'          -> 's' / # _,                      // xilófono
  'x'          -> 'ks',
  'hi'         -> 'ʝ' / # _ [eé],                 // hielo
  'h'          -> '',
  'll'         -> 'ʝ',
  'y'          -> 'ʝ' / _ V,                      // mayo
  'y'          -> 'j' / V _,                      // rey
  'y'          -> 'i',
  'rr'         -> 'r',
  'r'          -> 'ɾ' unless # _ unless [lns] _,  // a tap, but a trill in rosa and honra
  [ñvü]        -> [ɲbu]

// Beside another vowel, i and u without an accent form no syllable.
rule glides =
  [iu] -> [jw] / _ V ;  // tiene, cuidado
  [iu] -> [jw] / V _    // aire, causa

// Every stressed vowel first gets the accent that spelling leaves out.
unaccented = (C | plain)*
onset      = (C | [pbfkɡ] [ɾl] | [td] 'ɾ')? [jw]?
rule stress =
  plain          -> accented / # unaccented _ C* plain [ns]? # ;  // casa, hablan
  plain          -> accented / # unaccented plain C* _ C+ # ;     // hablar, ciudad
  onset accented -> 'ˈ' & ;
  accented       -> plain

// These changes reach across words, though not across a pause.
gap = ' '? 'ˈ'?
rule allophones =
  'n'   -> 'm'   / _ gap [pbm],                        // un vaso
  'n'   -> 'ɱ'   / _ gap 'f',                          // enfermo
  'n'   -> 'ɲ'   / _ gap 'ʝ',                          // cónyuge
  'n'   -> 'ŋ'   / _ gap [kɡx] ;                       // cinco
  'd'   -> &     / 'l' gap _,                          // falda
  [bdɡ] -> [βðɣ] unless (^ | '|' | ipa.nasal) gap _ ;  // lado, la vaca
  's'   -> 'z'   / _ gap [βðɣmnl]                      // mismo

rule main =
  tidy ;
  letters ;
  glides ;
  stress ;
  allophones

test letters 'cocina' -> 'koθina', 'guijarro' -> 'ɡixaro', 'alrededor' -> 'alrededoɾ'
test main 'casa' -> 'ˈkasa', 'queso' -> 'ˈkeso', 'gente' -> 'ˈxente', 'guerra' -> 'ˈɡera',
  'pingüino' -> 'piŋˈɡwino', 'muchacho' -> 'muˈt͡ʃat͡ʃo', 'calle' -> 'ˈkaʝe',
  'España' -> 'esˈpaɲa', 'hielo' -> 'ˈʝelo', 'huevo' -> 'ˈweβo', 'taxi' -> 'ˈtaksi',
  'pero' -> 'ˈpeɾo', 'perro' -> 'ˈpero', 'honra' -> 'ˈonra', 'acción' -> 'akˈθjon'

// Stress and glides.
test main 'hablan' -> 'ˈaβlan', 'hablar' -> 'aˈβlaɾ', 'teléfono' -> 'teˈlefono',
  'ciudad' -> 'θjuˈðað', 'cuidado' -> 'kwiˈðaðo', 'aire' -> 'ˈajɾe', 'país' -> 'paˈis',
  'día' -> 'ˈdia', 'poeta' -> 'poˈeta', 'estoy' -> 'esˈtoj', 'Uruguay' -> 'uɾuˈɣwaj',
  'construir' -> 'konsˈtɾwiɾ', 'sol' -> 'sol'

// Sounds in context.
test main 'vaca' -> 'ˈbaka', 'la vaca' -> 'la ˈβaka', 'un vaso' -> 'um ˈbaso',
  'falda' -> 'ˈfalda', 'algo' -> 'ˈalɣo', 'enfermo' -> 'eɱˈfeɾmo', 'naranja' -> 'naˈɾaŋxa',
  'mismo' -> 'ˈmizmo', 'cónyuge' -> 'ˈkoɲʝuxe', 'pan y vino' -> 'pan i ˈβino',
  '¡Hola, buenos días!' -> 'ˈola | ˈbwenoz ˈðias', '«casa-cuna».' -> 'ˈkasa ˈkuna'
