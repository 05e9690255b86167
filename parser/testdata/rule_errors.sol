rule semicolon = 'a' -> 'b' / _ 'c'
  'd' -> 'e'
rule semicolon = 'a' -> 'b'
  rightward [pt]+ -> 'e'
rule semicolon = 'a' -> 'b' 'c' -> 'd'
rule semicolon = fixes / _ #
  'c' -> 'd'
rule zero = 'h' -> 0 / _ #
rule zero = 0 -> 'e' / # _
rule zero = 'h' -> ⌀
rule digits = 'a' -> 'a' 1
rule nothing = 'h' -> / _ #
rule nothing = 'h' -> ; 'a' -> 'b'
rule nothing = -> 'e' / # _
rule arrow = 'a' > 'b'
rule arrow = V => 'b'
rule arrow = 'a' --> 'b'
rule arrow = 'a' ⇒ 'b'
rule arrow = 'a' = 'b'
rule arrow = 'a' - > 'b'
rule foma = 'a' -> 'b' || 'c' _
rule foma = 'a' -> 'b' / .#. _
rule foma = 'a' (->) 'b'
rule foma = 'a' @-> 'b'
rule foma = 'a' -> 'b' / 'c' _ , _ 'd'
rule foma = 'a' -> 'b' / ? _
rule foma = 'a' -> 'b' .o. 'c' -> 'd'
rule slash = 'a' -> 'b' [ptk] _
rule slash = 'a' -> 'b' | _ 'c'
rule slash = 'a' -> 'b' \ _ 'c'
rule gap = 'a' -> 'b' / 'c'
rule gap = 'a' -> 'b' unless 'c' ; 'd' -> ''
rule gap = 'a' -> 'b' /
rule gap = 'a' -> 'b' / _ 'c' _
rule gap = 'a' -> 'b' / V_V
rule gap = 'a' -> 'b' / _V
rule gap = 'a' -> 'b' / V_#
rule gap = 'a' -> 'b' / V ___ V
rule gap = 'a' -> 'b' / ('c' _ | _ 'd')
rule braces = {p,t} -> 'b'
rule braces = 'a' -> {'b', 'c'}
rule braces = 'a' -> 'b' / _ {C,#}
rule braces = c -> '' for c in {p,t}
rule subscript = 'a' -> 'b' / _ C₀ V
rule change = [pt] -> [bd] 'h'
rule change = [pt] -> &[bd]
rule change = [pt] -> 'h' ∅
rule change = [pt] -> 'b' | 'd'
rule change = 'a' -> 'b'+
rule change = 'a' -> :'b'
rule change = 'a' -> identity![V]
rule change = 'a' -> "b"
rule matched = 'a' -> 'b' / & _
rule order = 'a' -> 'b' unless _ 'c' / 'd' _
rule order = 'a' -> 'b', leftward 'c' -> 'd'
rule order = 'a' -> 'b' leftward
rule order = rightward
rule order = 'a' -> 'b' / 'c' _ and _ 'd'
rule order = 'a' / _ 'c' -> 'b'
rule loop = c -> '' for [pt]
rule loop = c -> '' for c [pt]
rule loop = c -> '' for c in
rule loop = c -> '' for c in 'p' | 't'
rule loop = c -> '' where c in [pt]
rule bracket = ('a' | 'b' -> 'c'
rule extra = 'a' -> 'b' ;; 'c' -> 'd'
rule extra = 'a' -> 'b',
rule empty =
rule head 'a' -> 'b'
rule 'a' -> 'b'
rule tree = 'a' -> 'b'
in = 'i'
rule keyword = in -> 'b'
plain = V => 'b'
test 'a' -> 'b'
test f
test f a -> b
test f 'a' 'b'
test f 'a' => 'b'
test f 'a' ->
test f 'a' -> 0
test f 'a' -> 'b' 'c' -> 'd'
test f 'a' -> 'b' ; 'c' -> 'd'
test f 'a' -> ∅ | 'b'
test f stringFile!('t.tsv'), 'a' -> 'b'
