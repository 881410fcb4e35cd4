% dialect: swi
% entry: p(X)
% query: p(X)
term_expansion(p(2), p(rewritten)).
p(X) :- X is 1 + 1.
