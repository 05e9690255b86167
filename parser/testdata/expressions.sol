binding = 'a' 'b'* | 'c' ∙ 'd'? | ('e' | 'f')+
counts = 'a'{2} 'b'{2,} 'c'{ 0 , 3 } 'd'*?
escapes = '\'\\\0\b\t\n\r\f\u{259}\u{10FFFF}' '// /* "'
numbers = <97 98> < 0 > ε ''
outputs = 'a':'x' :<0> : 'y\0' :ε
leading = 3 'a'* | -1 2 'b'
trailing = 'a' 3 * | 'a' 'b' 3 4 {2} 5 | 'a'* 1 ? | 'a' 1 ∙ 2 'b'
anything = . Σ [^] ∅ []
classes = [a-z_] [z-a] [^a^] [-a] [a-] [a-c-e] [+--] [\]\-\\\q\n\u{41}-\u{5A}] [ '//[]
properties = \p{Lu} \P{Greek} [^\p{L}0-9] [\p{Letter}-\p]
numbered = <[49-51 53]> <[ 1 - 2 ]>
edges = ^ # $
!!copied = !!binding word.* гласная_2
calls = f![a, 'b' | [c]] f ![a]![b] f![] f![a,]*
integers = chain![A, f, 2] f![2 'a']
pairs = dict!('a':'x', 'b', 'c':∅, 'd':[], ε:<97>,) f!()![a]!('b')
one = 'a' two = 'b' /* three = 'c'
  */ 'd' // four = 'e'
one <: A  one ⊂ A && B  one <: A ⨯ B  one <: A | C -> B*  one <: A → B
