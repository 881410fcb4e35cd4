% One predicate, called with ground lists and with any.
% entry: p(Xs, Ys, A, B) : ground(Xs)
% query: p([a,b], [c,_], A, B)
% present: ground(
p(Xs, Ys, A, B) :- kinds(Xs, A), kinds(Ys, B).
kinds([], []).
kinds([X|Xs], [K|Ks]) :- ( ground(X) -> K = known ; K = open ), kinds(Xs, Ks).
