% dialect: swi
% entry: p(X)
% query: p(1)
p(X) :- format("~`-t~*|~a ~W~n", [3, a, f(X), [portray_goal(show)]]).
show(X, _) :- integer(X), write(int(X)).
