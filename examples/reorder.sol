// Names and dates, with their pieces in another order.
name = identity![\p{Lu} [\p{L}.'\-]* (' ' \p{L} [\p{L}.'\-]*)*]

// From a catalogue's order to that of speech.
person = swap![:' ' name ', ', name]

test person 'Sapir, Edward' -> 'Edward Sapir', 'Saussure, Ferdinand de' -> 'Ferdinand de Saussure',
  'Panini' -> ∅

year  = identity![[0-9]{4}]
month = dict!('01':'January', '02':'February', '03':'March', '04':'April', '05':'May', '06':'June',
  '07':'July', '08':'August', '09':'September', '10':'October', '11':'November', '12':'December')
day   = '0' identity![[1-9]] | identity![[12] [0-9] | '3' [01]]

// Two swaps turn three pieces round.
date = swap![:' ' year '-', swap![:' ' month '-', day]]

test date '1786-02-02' -> '2 February 1786', '1928-12-07' -> '7 December 1928', '1928-13-07' -> ∅

// Any number of pieces: a host's name, from the top level down.
label  = identity![[a-z0-9\-]+]
domain = swap![starBack![:'.' label '.'], label]

test domain 'mail.example.org' -> 'org.example.mail', 'org' -> 'org'

// Every date in a text.
rule main = date unless [0-9] _ unless _ [0-9]

test main 'from 1786-02-02 to 1794-04-27.' -> 'from 2 February 1786 to 27 April 1794.',
  'part 91786-02-02' -> 'part 91786-02-02'
