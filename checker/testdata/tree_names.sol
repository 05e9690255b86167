noun = 'NN' | 'NNS'
tree phrase = 'NP'(noun(_)+, noun)
tree frame = 'VP'(_, %object)
tree whole = frame with %object = phrase
walk size : count = ->*
@both = noun ; noun
test whole 'a' -> ∅

// Kinds.
text = phrase 's'
rule change = 'a' -> 'b' / phrase _
walk steps : count = phrase ->*
phrase <: noun
noun <: phrase
@staged = noun ; phrase
@scored = @best![noun, phrase]
tree parent = phrase(_)
tree walked = 'S'(size, @both)
tree labelled = size(_)
test frame 'a' -> ∅

// Names.
tree bare = S(_)
tree misspelt = 'S'(phrasse, %unjudged)
tree nested = 'S'(nested?)

// Holes.
tree unfilled = 'PP'(_, %inner)
tree inherited = 'S'(frame)
tree endless = 'CP'(%clause) *%clause
tree commaless = 'S'(_* %last)
