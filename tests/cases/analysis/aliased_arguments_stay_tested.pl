% Both are unbound, but they may be one variable.
% entry: p(X, Y, R) : (var(X), var(Y))
% query: p(A, A, R)
% query: p(_, _, R)
p(X, Y, R) :- fill([a], X), ( var(Y) -> R = free ; R = bound ).
fill([], _).
fill([E|Es], X) :- X = E, fill(Es, _).
