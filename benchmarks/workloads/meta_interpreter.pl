% A meta-interpreter that counts resolution steps, over a fixed object program.
% dialect: swi
% entry: counted_reverse(List, Reversed, Steps)
% setup: numlist(1, 100, List)
% bench: counted_reverse(List, _, _)
% ideal: by_hand(List, _, _)
% absent: clause(
% absent: solve(
counted_reverse(L, R, Steps) :- solve(nrev(L, R), 0, Steps).

solve(true, N, N) :- !.
solve((A, B), N0, N) :- !, solve(A, N0, N1), solve(B, N1, N).
solve(G, N0, N) :- clause(G, Body), N1 is N0 + 1, solve(Body, N1, N).

nrev([], []).
nrev([H|T], R) :- nrev(T, S), app(S, [H], R).
app([], L, L).
app([H|T], L, [H|R]) :- app(T, L, R).

% by hand
by_hand(L, R, Steps) :- h_nrev(L, R, 0, Steps).
h_nrev([], [], A, B) :- B is A + 1.
h_nrev([H|T], R, A, D) :- B is A + 1, h_nrev(T, S, B, C), h_app(S, [H], R, C, D).
h_app([], L, L, A, B) :- B is A + 1.
h_app([H|T], L, [H|R], A, C) :- B is A + 1, h_app(T, L, R, B, C).
