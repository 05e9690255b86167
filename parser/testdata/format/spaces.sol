

use   'lib.sol'as p use'std/text'
symbols'ch''+Pl'
      <97  98>
normalize
nfd



pairs='a' : 'x'|[0-9] :'*'|\p{L} :ε|word:'s'|'a':'x':'y'|.:'z'
copies=:<0>[a-z]:'x'|'a':<0>.
nonfunc !! kept=( 'a' ) * ∙ 'b' + ? 'c' { 2 , 3 } 'd'{ 2 , }

weights='a'3*|'a'3{2}|3 {'a'}|'a'-1|1 { 2 'a' }
dots=word.*p.x p .x word.y
calls=f ![ a , [ b ] , 3 , ] !( 'a' : 'b' , 'c' : ∅ , 'd' : <0> ) g![ ]

f<:A->B long⊂A⨯B
@main=@lowercase !( );@( a||runtime assert b;c ) ; { 1->f;g 2->h }
@before=@extractGroup!('1') &[ f;g , p.@h ]

walk far ![ x , y ]:real=-> * at ( not(x or'a')and$ ) 1/3<- -1 0.5 10 {4}
walk main:count=drop x{far![x,x]}( <- ) +

tree sum='+' ( %t , %t + , _ * , ( a|b ) ? )* %t with %t=digits|f ( )
rule twice=V_V->& &'-'&&/#_/_. # . unless V _ for c in[pt]and d in('b'|'d')
test f'a'->'b'|'c','d'→∅,
test @main stringFile !('gold.tsv')
