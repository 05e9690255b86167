// Sliding windows: a chain cuts its input into blocks, and runs a transducer on
// every few in a row.

// Each letter with its two neighbours, as a speech recogniser names its triphones.
phone     = identity![\p{L}]
triphones = chain![\p{L}, :'[' phone :'-' phone :'+' phone :']', 3]

test triphones 'stop' -> '[s-t+o][t-o+p]', 'to' -> '', 'to be' -> ∅

// Pairs of words. A block ends with its space, so that the text is cut in only one way.
word  = identity![[^ ]+]
pairs = chain![word ' ', :'(' word ' ':' ' word ' ':')', 2]
@main = identity![.*] :' ' ; pairs

test @main 'to be or not' -> '(to be)(be or)(or not)', 'alone' -> ''
