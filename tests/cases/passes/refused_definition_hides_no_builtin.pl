% The target refuses the clause for compound/1, so its calls are decided as the builtin's.
% dialect: swi
% entry: kinds(X)
% query: kinds(X)
% absent: compound(a)
kinds(X) :- ( X = a ; X = f(a) ), compound(X).
kinds(none) :- compound(a).

compound(_).
