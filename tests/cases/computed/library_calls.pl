% Long computations go through the evaluators and the libraries' clauses.
% entry: reversed(R)
% entry: ordered(P)
% entry: squares(S)
% dialect: swi
% query: reversed(R)
% query: ordered(P)
% query: ordered([_,_,1|_])
% query: squares(S)
% absent: reversed(R) :-
% absent: select
% absent: foldl
reversed(R) :- numlist(1, 90, Ns), nrev(Ns, R).
nrev([], []).
nrev([X|Xs], R) :- nrev(Xs, Front), append(Front, [X], R).

ordered(P) :- perm([1,2,3,4,5], Q), forall(member(X, [1,2]), ( nth1(I, Q, X), I > 2 )), P = Q.
perm([], []).
perm(Xs, [Y|Ys]) :- select(Y, Xs, Rest), perm(Rest, Ys).

squares(S) :- numlist(1, 300, Ns), maplist(square, Ns, Squares), foldl(plus, Squares, 0, S).
square(X, Y) :- Y is X * X.
