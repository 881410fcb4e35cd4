% The unknown goal keeps every predicate, so the entry calls them and brings no copies.
% entry: run(G, L, R)
% query: run(true, [3, 1, 2, 1], R)
% query: run(order([2, 1], _), [], R)
% query: run(true, [a, 1], R)
% absent: order__
% absent: mix__
run(G, L, R) :- call(G), order(L, S), pack(S, P), total(P, 0, N), R = N-P.

order([], []).
order([X], [X]).
order([X, Y|T], S) :- halve([X, Y|T], A, B), order(A, SA), order(B, SB), mix(SA, SB, S).

halve([], [], []).
halve([X|T], [X|A], B) :- halve(T, B, A).

mix([], L, L).
mix([X|A], [], [X|A]).
mix([X|A], [Y|B], [X|S]) :- X =< Y, mix(A, [Y|B], S).
mix([X|A], [Y|B], [Y|S]) :- X > Y, mix([X|A], B, S).

pack([], []).
pack([X|T], [X*N|P]) :- count(T, X, 1, N, Rest), pack(Rest, P).

count([X|T], Y, N0, N, Rest) :- X == Y, !, N1 is N0 + 1, count(T, Y, N1, N, Rest).
count(Rest, _, N, N, Rest).

total([], N, N).
total([X*K|P], N0, N) :- N1 is N0 + X * K, total(P, N1, N).
