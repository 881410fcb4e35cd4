% A loop under the entry's name would have its argument qualified in each round.
% dialect: swi
% entry: nest(N, G, T)
% query: nest(2, true, T)
:- meta_predicate nest(+, 0, -).
nest(N, G, T) :- wrap(N, G, T).

wrap(0, T, T).
wrap(N, T0, T) :- N > 0, M is N - 1, wrap(M, w(T0), T).
