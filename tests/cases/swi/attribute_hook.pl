% dialect: swi
% entry: p(X, Y)
% query: p(X, 2)
% query: p(X, 5)
% query: p(3, Y)
:- module(domain, [p/2]).
within(X, Values) :- put_attr(Y, domain, Values), X = Y.
attr_unify_hook(Values, Other) :- writeln(checked(Other)), allowed(Other, Values).
allowed(X, Values) :- memberchk(X, Values).
p(X, Y) :- within(X, [1, 2, 3]), same(X, Y), writeln(done), Y = 2.
same(X, X).
