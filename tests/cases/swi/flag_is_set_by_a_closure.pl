% dialect: swi
% entry: p(X)
% query: p(X)
p(X) :- call(set_prolog_flag(iso), true), X is 4/2.
