% entry: p(X, Y)
% query: p(4, Y)
:- dynamic(rule/2).
p(X, Y) :- assertz((rule(A, B) :- double(A, B))), rule(X, Y).
double(A, B) :- B is 2 * A.
