% The variables of a lambda are still unbound after a loop has used it.
% dialect: swi
% entry: run(T, U)
% query: run(node(node(leaf, 1, leaf), 2, node(leaf, 3, leaf)), U)
% absent: copy_term
% absent: map__2
run(T, U) :- map(T, [X, Y]>>(Y is X + 1), U).

map(leaf, _, leaf).
map(node(L0, X, R0), F, node(L, Y, R)) :- map(L0, F, L), call(F, X, Y), map(R0, F, R).
