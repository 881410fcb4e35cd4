% entry: p(a, X)
% entry: p(f(Y, Y), X)
% entry: p(N, X) : integer(N)
% query: p(a, X)
% query: p(f(Z, Z), X)
% query: p(3, X)
p(a, first).
p(f(A, B), R) :- ( A == B -> R = same ; R = apart ).
p(N, R) :- integer(N), R is N + 1.
