tree 'a'
tree headless 'a'
tree walk = 'a'
nonfunc tree relation = 'a'
tree empty =

// Children.
tree comma = 'S'('NP' 'VP')
tree comma = 'S'('NP'(_)'VP'(_))
tree comma = 'S'(_* 'VP')
tree semicolon = 'S'(_; _)
tree trailing = 'S'(_,)
tree unclosed = 'S'('NP'(_)
tree unopened = 'S'(_))
tree square = 'S'(_]
tree row = 'a' 'b'
tree list = ('a', 'b')
tree alternative = 'a' |

// Marks.
tree top = 'a'*
tree inner = 'S'(('a'+))
tree early = 'S'('a'* | 'b')
tree twice = 'S'(_+?)
tree count = 'S'(_{2})
tree lone = 'S'(*)

// Labels.
tree bare = NP-SBJ(_)
tree bare = 'NP'(PRP$)
tree bare = -NONE-(_)
tree bare = 'CD'(1990)
tree quotes = "S"(_)
tree class = [A-Z](_)
tree dot = 'S'(.*)
tree union = ('NN' | 'NNS')(_)
tree joined = 'NN' .* (_)
tree repeated = 'N'+(_)
tree call = identity![a](_)
tree output = 'a':'b'
tree any = _('a')
tree hole = %x('a')

// A treebank's notation.
tree penn = (S (NP Mary) (VP runs))
tree penn = ( (S-TPC (NP _)) )
tree penn = ('NP' 'Mary')

// Holes.
tree nameless = 'f'(%1)
tree unmarked = 'f'(%x) *x
tree keyword = 'f'(with)
tree missing = 'f'(%x) %x = 'a'
tree other = 'f'(%x) where %x = 'a'
tree equals = 'f'(%x) with %x 'a'
tree unmarked = 'f'(%x) with x = 'a'
plain = 'f'(%x)
