% entry: p(L, X)
% query: p([b,a,c,a], X)
% query: p([b|T], X)
% present: p(L, a)
p(L, X) :- elem(X, L), chosen(X).
elem(X, [X|_]).
elem(X, [_|T]) :- elem(X, T).
chosen(a).
