use 'std/text'
normalize nfd
symbols 'ch' '+Pl'
  <116 115>
use 'lib/vowels.sol' as p
symbols 'll'
p.front <: p.all
f = p.front.* p . front p.* q.front
as = symbols normalize nfc
