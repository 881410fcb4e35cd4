% Unfolded into one clause, the 150 choices would overflow GNU Prolog's compiler.
% dialect: gnu
% options: --unfold eager
% entry: p(X, Y)
% query: p(7, Y)
p(X, Y) :- ten(X, A), ten(A, B), ten(B, C), ten(C, D), ten(D, E), hundred(E, [Y]).
hundred(X, [Y]) :- fifty(X, [A]), fifty(A, [Y]).
fifty(X, [Y]) :- ten(X, A), ten(A, B), ten(B, C), ten(C, D), ten(D, Y).
ten(X, Y) :- two(X, A), two(A, B), two(B, C), two(C, D), two(D, Y).
two(X, Y) :- step(X, A), step(A, Y).
step(X, Y) :- ( X mod 2 =:= 0 -> Y is X // 2 ; Y is 3 * X + 1 ).
