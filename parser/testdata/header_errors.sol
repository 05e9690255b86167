use
use lib
use "lib.sol" as p
use 'a.sol' as
use 'a.sol' as rule
use 'a.sol' as 'p'
use 'a.sol', 'b.sol'
use 'a.sol' as q;
use 'lib\vowels.sol'
symbols
symbols 'a', 'b'
symbols 'a' ‘b’
symbols '\q'
normalize NFC
normalize 'nfd'
normalize nfc nfd
normalize
f = p.x rule.x
use 'late.sol' as r
symbols 'ch'
normalize none
g = r.x
