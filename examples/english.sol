// A small English morphology. Forward it spells wolf+N+Pl as wolves; with
// solc run --inverse it finds every analysis of a word.
symbols '+N' '+V' '+A' '+Sg' '+Pl' '+Inf' '+3Sg' '+Past' '+Prog' '+Pos' '+Cmp' '+Sup'

// The table maps a word and its class to its stem. What the spelling does not tell is marked
// there: F is an f that is voiced in the plural, O an o that takes -es, and = a consonant that doubles.
stem = stringFile!('english-stems.tsv')

noun      = intersect![stem, .* '+N'] ('+Sg' | '+Pl':'^s')
verb      = intersect![stem, .* '+V'] ('+Inf' | '+3Sg':'^s' | '+Past':'^ed' | '+Prog':'^ing')
adjective = intersect![stem, .* '+A'] ('+Pos' | '+Cmp':'^er' | '+Sup':'^est')

// The weight blocks the regular form in both directions: childs has no analysis.
lexicon = noun | verb | adjective | stringFile!('english-irregular.tsv') 1

consonant = [b-df-hj-np-tv-z]

rule spelling =
  'F' 'e'? -> 've' / _ '^s' ;                            // wolves, knives
  ''       -> 'e'  / ([sxzO] | 'ch' | 'sh') '^' _ 's' ;  // foxes, heroes
  'y'      -> 'ie' / consonant _ '^s',                   // tries
  'y'      -> 'i'  / consonant _ '^e' ;                  // tried
  'ie'     -> 'y'  / _ '^i' ;                            // dying
  'e'      -> ''   / _ '^e' / consonant _ '^i' ;         // agreed, baking
  '='      -> c    / c _ '^' [ei] for c in [bdgmnpt] ;   // stopped
  [FO]     -> [fo],
  [=^]     -> ''

main = compose![lexicon, spelling]

// No mark ever reaches a word.
main <: .* && [a-z]+

nonfunc analyse = inverse![main]

test main 'cat+N+Sg' -> 'cat', 'cat+N+Pl' -> 'cats', 'wolf+N+Sg' -> 'wolf', 'wolf+N+Pl' -> 'wolves',
  'knife+N+Pl' -> 'knives', 'roof+N+Pl' -> 'roofs', 'church+N+Pl' -> 'churches', 'hero+N+Pl' -> 'heroes',
  'city+N+Pl' -> 'cities', 'day+N+Pl' -> 'days', 'child+N+Pl' -> 'children', 'go+V+3Sg' -> 'goes',
  'try+V+Past' -> 'tried', 'try+V+Prog' -> 'trying', 'die+V+Prog' -> 'dying', 'die+V+Past' -> 'died',
  'bake+V+Prog' -> 'baking', 'agree+V+Prog' -> 'agreeing', 'agree+V+Past' -> 'agreed',
  'stop+V+Past' -> 'stopped', 'stop+V+3Sg' -> 'stops', 'visit+V+Past' -> 'visited',
  'big+A+Sup' -> 'biggest', 'happy+A+Cmp' -> 'happier', 'large+A+Cmp' -> 'larger', 'cat+V+Past' -> ∅

test analyse 'wolves' -> 'wolf+N+Pl', 'hoping' -> 'hope+V+Prog', 'hopping' -> 'hop+V+Prog',
  'better' -> 'good+A+Cmp', 'leaves' -> 'leaf+N+Pl' | 'leave+V+3Sg', 'flies' -> 'fly+N+Pl' | 'fly+V+3Sg',
  'sheep' -> 'sheep+N+Sg' | 'sheep+N+Pl', 'saw' -> 'saw+N+Sg' | 'saw+V+Inf' | 'see+V+Past',
  'childs' -> ∅, 'wolfs' -> ∅, 'goed' -> ∅
