slip = 'a':'x'* // error[empty-loop]
follower = slip*
maybe = ('a'? :'x')+ // error[empty-loop]
copy = (:<0>)? // error[empty-loop]
counted = (:'x'){2,3} // error[empty-loop]
spaced = 'a':'x' 3 * // error[empty-loop]
beaten = (:'x' | '' 1)* // error[empty-loop]

exact = (:'x'){3}
silent = ('a'? 2)*
