% A test is dropped if an earlier one implies it, and nothing can have changed since.
% entry: kind(X, K)
% query: kind(1, K)
% query: kind(f(x), K)
% entry: range(N, R) : integer(N)
% query: range(7, R)
% query: range(4, R)
% entry: rebound(X, Y, R)
% query: rebound(X, X, R)
% query: rebound(X, Y, R)
% absent: never
kind(X, K) :- ( atomic(X) -> K = simple ; integer(X) -> K = never ; K = other ).
range(N, R) :- ( N > 5 -> ( N < 3 -> R = never ; R = high ) ; N =< 5 -> R = low ; R = never ).
rebound(X, Y, R) :- X \== a, \+ atom(X), Y = a, ( X == a, atom(X) -> R = changed ; R = same ).
