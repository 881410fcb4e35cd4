% entry: p(K, L, X)
% query: p(test, [b,a], X)
% query: p(cut, [b,a], X)
% query: p(error, [1,b,2], X)
p(test, L, X) :- unbound(X, L), chosen(X).
p(cut, L, X) :- first(X, L), chosen(X).
p(error, L, X) :- positive(X, L), chosen(X).
unbound(X, [Y|_]) :- var(X), X = Y.
unbound(X, [_|T]) :- unbound(X, T).
first(X, [X|_]) :- !.
first(X, [_|T]) :- first(X, T).
positive(X, [X|_]) :- X > 0.
positive(X, [_|T]) :- positive(X, T).
chosen(a).
