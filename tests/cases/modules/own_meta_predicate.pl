% A declared meta-predicate is unfolded where its closure is known, and still takes any other.
% dialect: swi
% entry: doubled(Xs, Ys)
% entry: my_map(succ, Xs, Ys)
% query: doubled([1, 2], Ys)
% query: my_map(succ, [1, 2], Ys)
% query: my_map(double, [1, 2], Ys)
% present: * 2
:- meta_predicate my_map(2, ?, ?).

my_map(_, [], []).
my_map(G, [X|Xs], [Y|Ys]) :- call(G, X, Y), my_map(G, Xs, Ys).

double(X, Y) :- Y is X * 2.
doubled(Xs, Ys) :- my_map(double, Xs, Ys).
