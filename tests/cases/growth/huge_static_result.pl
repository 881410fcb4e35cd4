% dialect: swi
% entry: p(K, R)
% query: p(small, R)
p(small, R) :- numlist(1, 3, R).
p(list, R) :- numlist(1, 500000000, R).
p(number, R) :- R is 7 ** (2 ** 40).
p(search, R) :- between(1, inf, R), R < 0.
p(loop, _) :- repeat, fail.
