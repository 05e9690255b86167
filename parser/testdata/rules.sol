rule steps = 'qu' -> 'k' ; [sf] → [zv] / V _ V ; earlier ;
rule together = 'i' -> 'e', 'u' -> 'o' / _ #, ε -> <97>
rule contexts = 'r' -> '' / _ / ^ _ $ / 'a' | 'b' _ C* # unless _ 'r' unless 2 'x' _
rule tight = 'n'->'m'/_[pb]/#_'f'/V _#
rule pieces = C -> & glide '-' && ; 'x' | 'y' -> ('ks' | [j])
rule directions = rightward 'e' -> 'i' ; leftward 'o' -> 'u' ; optional 't' -> '' ; optional leftward f
rule variables = a b -> b a for a in [lr] and x in ('p' | 'q') for b in V for y in 'y'
rule transducer = 'a':'x' | dict!('b':'y', 'c':'z') / _ .{2,3}
rule empty = ∅ -> [] ; [] -> ∅
// Outside a rule its keywords are names, and one may name a rule.
for = in and unless optional rightward leftward
rule in = 'a' -> b
and = 'c'
test steps 'qua' -> 'ka', '' -> ε, <97> → 'a' | 'b', 'x' -> ∅, 'y' -> [],
test for stringFile!('cases.tsv')
