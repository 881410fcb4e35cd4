% dialect: swi
% entry: p(X)
% query: p(X)
% present: X = 4
d(1).
empty(N/A) :- dynamic(N/A), functor(H, N, A), retractall(H).
twice(N, M) :- M is 2 * N.
p(X) :- empty(d/1), ( catch(d(X), _, fail) -> true ; twice(2, X) ).
