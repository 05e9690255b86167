// Every part of the format: declared symbols, sets, weights, copies, a shared
// node, and arrays both packed and in place. v1.tsv has the results.
symbols '+Pl' 't͡s'

plural = dict!('ox+Pl':'oxen', 'cat͡s':'t͡s', 'дом+Pl':'дома')
weighted = (:<0> . | 'aa':'x' 1 | [0-9]:'#' 2)*
same = weighted
long = ([a-c]:'é'){90}
main = plural | :'<' (:<0> [^o])* '!':'>'

V = [aeiou]
rule voice = [ptk] -> [bdg] / V _ V unless # 'a' _
rule sounds =
  voice ;
  '' -> 'e' / # _ 's' [ptk], 'x' -> & '-' & / _ $ ;
  rightward 'a' -> 'e' / 'e' [^aeiou]* _ ;
  leftward 'o' -> 'u' / _ 'u' ;
  plural / # _ #
