// Syllables as in Optimality Theory, with weighted constraints. A relation offers every
// way to divide a word, walks count each candidate's violations, and @best takes the
// cheapest. Two weightings of the same constraints give two languages.
V      = [aeiou]
C      = [bcdfghjklmnpqrstvwxyz]
rising = [pbkgf] [lr] | [td] 'r'

// One vowel to a syllable. That keeps the candidates few: @best takes at most 100,000.
syllable = identity![C* V C*]
nonfunc candidates = syllable (:'.' syllable)*

// A constraint reads the word, pays 1 for each violation, and goes back for the next.
// Where two alternatives fit, min takes the cheaper.
walk end    : min = '.' | $
walk rewind : min = $ <-* ^

walk onset     : min = ((C+ | 1) V C* end)* rewind
walk noCoda    : min = (C* V (1 C)* end)* rewind
walk noCluster : min = ((C (1 C)*)? V C* end)* rewind
walk sonority  : min = ((C? | rising | 1 C C+) V C* end)* rewind

// A constraint that is checked three times weighs 3.
walk codasWorse    : min = sonority{3} noCoda{2} noCluster onset ->*
walk clustersWorse : min = sonority{3} noCluster{2} noCoda onset ->*

@main   = @best![candidates, codasWorse]     // as in Spanish
@closed = @best![candidates, clustersWorse]  // as in Cairene Arabic

test candidates    'abra' -> 'a.bra' | 'ab.ra' | 'abr.a'
test codasWorse    'a.bra' -> '2', 'ab.ra' -> '3', 'abr.a' -> '6'
test clustersWorse 'a.bra' -> '3', 'ab.ra' -> '2', 'abr.a' -> '4'

test @main 'abra' -> 'a.bra', 'alto' -> 'al.to', 'poeta' -> 'po.e.ta', 'instante' -> 'ins.tan.te',
  'komprar' -> 'kom.prar', 'abstrakto' -> 'abs.trak.to', 'pst' -> ∅
test @closed 'abra' -> 'ab.ra', 'madrasa' -> 'mad.ra.sa', 'katabt' -> 'ka.tabt'
