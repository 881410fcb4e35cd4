% A predicate that a clause declares hides that of the library.
% dialect: swi
% entry: t(X)
% query: t(X)
t(X) :- dynamic(last/2), ( last([1, 2], X) ; X = none ).
