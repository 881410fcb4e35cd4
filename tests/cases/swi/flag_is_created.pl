% dialect: swi
% entry: p(X)
% query: p(X)
p(X) :- create_prolog_flag(prefer_rationals, true, []), X is 2/4.
