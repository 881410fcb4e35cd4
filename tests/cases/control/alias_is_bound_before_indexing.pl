% With both arguments one variable, the first goal binds what the second is indexed on.
% entry: p(X, Y)
% query: p(U, U)
p(X, Y) :- empty(Y), short(X).
empty([]).
short([]).
short([_]).
