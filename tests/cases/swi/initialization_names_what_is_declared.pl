% dialect: swi
% entry: p(X)
% query: p(X)
d(1).
empty(N/A) :- dynamic(N/A), functor(H, N, A), retractall(H).
p(X) :- ( d(X) -> true ; X = none ).
:- initialization(empty(d/1), after_load).
