% dialect: swi
% entry: count(L, N)
% entry: total(L, N)
% entry: undone(X)
% query: count([a, b, c], N)
% query: total([1, 2, 3], N)
% query: undone(X)
count(L, N) :- C = c(0), ( member(_, L), bump(C), fail ; C = c(N) ).
bump(C) :- arg(1, C, N0), N is N0 + 1, nb_setarg(1, C, N).
total(L, N) :- nb_setval(sum, 0), forall(member(X, L), add(X)), nb_getval(sum, N).
add(X) :- nb_getval(sum, S0), S is S0 + X, nb_setval(sum, S).
undone(X-Y) :- b_setval(v, f(Z)), ( b_setval(v, 2), fail ; b_getval(v, X) ), Z = 1, b_getval(v, Y).
