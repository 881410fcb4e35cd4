% A library call on trial is among the ancestors when the static machine is to be tried.
% dialect: swi
% options: --machine-at-once
% entry: p3(g(X1, X2), X3, X2)
% query: p3(g(g(2, c), V), A, V)
p2(2, c) :-
    append(_, 2, _).
p2(_, N) :-
    p2(_, N).
p3(_, _, _) :-
    p2(0, _).
