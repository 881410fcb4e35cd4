% dialect: swi
% entry: p(X)
% query: p(X)
p(X) :- freeze(X, (write(woke), nl)), write(before), nl, set(X), write(after), nl.
set(1).
