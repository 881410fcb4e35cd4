% dialect: swi
% entry: p(X)
% query: p(X)
d(1).
p(X) :- maplist(abolish, [d/1]), catch(d(X), error(E, _), X = E).
