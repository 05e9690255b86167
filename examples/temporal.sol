// Probabilistic temporal logic, after Gastin and Monmege, "Adding Pebbles to Weighted
// Automata". A formula is two walks: the probability that it holds where the pebble x
// lies, and the probability that it does not. An operator drops a pebble on each place
// where it needs its operand. Each tests only the latest pebble, so the time is linear.

walk goTo![x] : real = ->* at(x)

// φ is ⅓a ∨ ¾b: it holds of an a one time in three, and of a b three times in four.
walk phi![x]    : real = goTo![x] (1/3 'a' | 3/4 'b') ->*
walk notPhi![x] : real = goTo![x] (2/3 'a' | 1/4 'b' | [^ab]) ->*

// ψ is ½c.
walk psi![x]    : real = goTo![x] 1/2 'c' ->*
walk notPsi![x] : real = goTo![x] (1/2 'c' | [^c]) ->*

// Gφ: φ holds from here on. If it does not, there is a first place where it fails.
walk always![x]    : real = goTo![x] (drop y { phi![y] } ->)*
walk notAlways![x] : real = always![x] drop y { notPhi![y] } ->*

// Fφ is ¬G¬φ: φ holds here or later.
walk never![x]      : real = goTo![x] (drop y { notPhi![y] } ->)*
walk eventually![x] : real = never![x] drop y { phi![y] } ->*

// φ U ψ: φ holds up to the first place where ψ does.
walk until![x] : real = goTo![x] (drop y { notPsi![y] } drop y { phi![y] } ->)* drop y { psi![y] } ->*

// The past needs only the other move. Hφ: φ has held from the start up to here.
walk soFar![x] : real = goTo![x] (drop y { phi![y] } <-)* ^ drop y { phi![y] } ->*

// Whole formulas, at the first symbol; H at the last.
walk G    : real = drop x { always![x] } ->*
walk notG : real = drop x { notAlways![x] } ->*
walk F    : real = drop x { eventually![x] } ->*
walk notF : real = drop x { never![x] } ->*
walk U    : real = drop x { until![x] } ->*
walk H    : real = ->* drop x { soFar![x] } ->
walk XXG  : real = -> -> drop x { always![x] } ->*  // X moves on by one
walk GF   : real = (drop x { eventually![x] } ->)*

test G    'aba' -> '0.0833333333333', 'abc' -> '0'  // ⅓ · ¾ · ⅓
test notG 'aba' -> '0.9166666666667', 'abc' -> '1'
test XXG  'aabb' -> '0.5625'
test F    'ab' -> '0.8333333333333', 'cc' -> '0'  // ⅓ + ⅔ · ¾
test notF 'ab' -> '0.1666666666667', 'cc' -> '1'
test U    'bbc' -> '0.28125', 'cbc' -> '0.5', 'bb' -> '0'
test H    'aba' -> '0.0833333333333'
test GF   'ab' -> '0.625', 'bc' -> '0'  // ⅚ · ¾
