% entry: p(Xs, R)
% query: p([1,2,3], R)
% query: p([1,_], R)
% absent: ground(
p(Xs, R) :- squares(Xs, Ys), ( ground(Ys) -> R = all(Ys) ; R = some ).
squares([], []).
squares([X|Xs], [Y|Ys]) :- Y is X * X, squares(Xs, Ys).
