% dialect: swi
% entry: p(R)
% query: p(R)
:- dynamic stash/1, spoil/0.
stash(X) :- b_setval(held, X).
spoil :- b_getval(held, spoiled).
p(R) :- stash(X), var(X), spoil, ( var(X) -> R = free ; R = bound ).
