% Permutations, by taking out any element.
permute([], []).
permute([X|Xs], [Y|Ys]) :- take(Y, [X|Xs], Rest), permute(Rest, Ys).

take(X, [X|Xs], Xs).
take(X, [Y|Xs], [Y|Rest]) :- take(X, Xs, Rest).
