% A cut under a variable qualifier cuts its clause.
% dialect: swi
% entry: t(X)
% query: t(X)
t(X) :- member(X, [1, 2]), M = user, M:(atomic(X), !).
t(3).
