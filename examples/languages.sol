// Tells English from Spanish by the probability of each letter after the one before it.
// The samples are six sentences each: enough to judge a sentence, but often not one word.
use 'languages-bigrams.sol'

// Nine parts of the bigram's share in a sample, and one part spread over all 27 symbols,
// so that a pair which the sample lacks is unlikely and not impossible.
walk english : real = (9/10 englishBigram | 1/270 ->)*
walk spanish : real = (9/10 spanishBigram | 1/270 ->)*

rule letters =
  \p{Mn}  -> '' ;
  [^a-z]+ -> ' '
@plain = @lowercase!() ; @nfd!() ; letters

// Each candidate is the text with a language's name before it, and a space to end its last word.
nonfunc guesses = (:'English ' | :'Spanish ') identity![.*] :' '
walk likelihood : real = 'English ' english | 'Spanish ' spanish

@main = @plain ; @best![guesses, likelihood] ; identity![[^ ]+] ' ' .*

test english '' -> '1', 'qq' -> '1.37174211248e-5'
test @main 'Which way is the harbour?' -> 'English', '¿Por dónde se va al puerto?' -> 'Spanish',
  'nothing' -> 'English', 'nada' -> 'Spanish',
  'My brother bought three yellow shirts.' -> 'English', 'Mi hermano compró tres camisas amarillas.' -> 'Spanish'
