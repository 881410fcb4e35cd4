% State is one term: writing its value out at each use would make copies.
% dialect: swi
% entry: count(L, N)
% query: count([a,b,c], N)
% query: count([a], N)
count(L, N) :- new(State), ( member(_, L), tick(State), fail ; value(State, N) ).
new(count(0)).
tick(State) :- value(State, N), M is N + 1, nb_setarg(1, State, M).
value(count(N), N).
