% Long computations with every control construct become their answers.
% entry: queens(Qs)
% entry: sums(A, B)
% entry: none(X)
% query: queens(Qs)
% query: queens([_,_,_,_,_,2])
% query: dif(Q, 2), queens([Q|Qs])
% query: sums(A, B)
% query: sums(A, A)
% query: none(X)
% absent: :-
queens(Qs) :- upto(1, 6, Ns), place(Ns, [], Qs).
upto(N, Last, Ns) :- ( N > Last -> Ns = [] ; Ns = [N|Rest], M is N + 1, upto(M, Last, Rest) ).
place([], Qs, Qs).
place([N|Ns], Placed, Qs) :- take(Q, [N|Ns], Rest), \+ attacks(Q, 1, Placed), place(Rest, [Q|Placed], Qs).
take(X, [X|Xs], Xs).
take(X, [Y|Xs], [Y|Rest]) :- take(X, Xs, Rest).
attacks(Q, D, [P|Ps]) :- ( Q =:= P + D ; Q =:= P - D ; E is D + 1, attacks(Q, E, Ps) ), !.

sums(A, B) :- upto(1, 300, Ns), fold(add, Ns, 0, A), fold(odd_only, Ns, 0, B).
fold(_, [], S, S).
fold(F, [X|Xs], S0, S) :- call(F, X, S0, S1), fold(F, Xs, S1, S).
add(X, S0, S) :- once(( S is S0 + X ; S = 0 )).
odd_only(X, S0, S) :-
    ( take(R, [0,1], _), !, X mod 2 =:= R -> S = S0 ; ( S is S0 + X, ! ; S = wrong ) ).
odd_only(_, S, S) :- fail.

none(X) :- upto(1, 200, Ns), ( take(Y, Ns, _), Y > 200, X = Y ; X = none ).
