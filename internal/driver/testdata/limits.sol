// Each is refused before it is built.
states = 'b' | 'a'{100000}{100000} // error[limit]
follower = states 'c'
skippable = 'b' ('a'?){100000} // error[limit]
nested = ('a'*){0,100000} // error[limit]
count = 'a'{100001} // error[limit]
text = ((:'x'){100000}){100000} // error[limit]
