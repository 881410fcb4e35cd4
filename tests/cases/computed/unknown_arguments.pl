% After a long computation, a cut, a test or an index still depends on what the caller gives.
% entry: first(X, Y)
% entry: tested(X, Y)
% entry: negated(X)
% entry: inside(X, Y)
% entry: colour(X)
% entry: aliased(X, Y)
% query: first(X, Y)
% query: first(b, Y)
% query: tested(X, Y)
% query: tested(a, Y)
% query: negated(X)
% query: negated(b)
% query: inside(X, Y)
% query: inside(f(b), Y)
% query: colour(X)
% query: colour(red)
% query: colour(green)
% query: aliased(X, Y)
% query: aliased(X, X)
% query: aliased(f(1), f(2))
spin(0) :- !.
spin(N) :- M is N - 1, spin(M).

first(X, Y) :- spin(500), pick(X, Y).
pick(a, one) :- !.
pick(_, two).
tested(X, Y) :- spin(500), ( var(X) -> Y = free ; Y = bound ).
negated(X) :- spin(500), \+ X = a.
inside(X, Y) :- spin(500), X = f(Z), pick(Z, Y).
colour(X) :- spin(500), hue(X).
hue(red).
hue(green).
hue(blue).
aliased(X, Y) :- spin(500), X = f(A), Y = f(B), ( A = B ; A = 1, B = 2 ).
