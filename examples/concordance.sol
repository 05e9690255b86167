// A permuted index: a title once for each of its words, turned so that this word comes
// first. The output grows with the square of the input, which no transducer's can.
letter = [^ ]

walk word   : text = (:<0> letter)+
walk rewind : text = $ <-* ^

// From the pebble to the end, and then from the start to the pebble.
walk turned![x] : text =
  (at(not x) ->)* at(x) (:<0> .)+ :' /' rewind
  (at(not x) :' ' word ' ')* at(x) ->+

walk entry : text = drop x { turned![x] } letter+
walk main  : text = entry (' ':'; ' entry)*

test main 'syntax' -> 'syntax /',
  'old high german' -> 'old high german /; high german / old; german / old high',
  '' -> ∅, 'two  spaces' -> ∅
