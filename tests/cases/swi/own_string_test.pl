% SWI-Prolog calls the program's string/1 where the argument is a new variable, and else its own.
% dialect: swi
% entry: top(X)
% query: top(X)
top(Y) :- string(X), Y = X.
top(Y) :- same(a, Y), string(Y).
same(X, X).
string(a).
