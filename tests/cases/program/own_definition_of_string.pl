% dialect: swi
% entry: p(X, Y)
% query: p(X, a)
% query: p(X, "text")
string(own).
p(X, _) :- string(Z), X = Z.
p(tested, Y) :- string(Y).
