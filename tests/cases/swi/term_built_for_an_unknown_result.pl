% dialect: swi
% entry: p(X, T)
% query: p(1, T)
% query: p(X, mv(2))
% query: p(1, other)
% query: p(1, mv())
% present: = mv(
p(X, T) :- T =.. [mv, X].
