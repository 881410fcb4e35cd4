% dialect: swi
% entry: p(X, Y, R)
% query: p(f(a), f(a), R)
% query: p(f(A), f(B), R)
% query: p(f(A), f(A), R)
% query: p(A, B, R)
% query: p(g(A, [1, 2]), 1, R)
% query: p(g(h(1), [1, A]), 1, R)
% query: p(g(h(1), [1, 2]), 1, R)
% query: p(g(h(1), [1, 2]), 1.0, R)
% query: p("s", 1, R)
% query: freeze(A, writeln(woken)), p(A, f(a), R)
% query: freeze(A, writeln(woken)), p(g(A, [1, 2]), 1, R)
% absent: kind(X, Y, R).
p(X, Y, R) :- kind(X, Y, R).
kind(X, X, R) => R = same.
kind(g(h(N), [1, 2]), N, R) => R = deep(N).
kind("s", _, R) => R = string.
kind(f(_), _, R) => R = f.
