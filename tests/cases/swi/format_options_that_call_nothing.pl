% dialect: swi
% entry: p(X)
% query: p(1)
% absent: unused
p(X) :- format("Who@where ~~@ ~W ~w~n", [X, [quoted(true)], X]).
unused.
