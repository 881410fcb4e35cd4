% dialect: swi
% entry: p(X)
% entry: q(X)
% query: p(hello)
% query: q(X)
% present: q(2)
goal_expansion(writeln(X), writeln(rewritten(X))).
p(X) :- atom_concat(write, ln, Name), Goal =.. [Name, X], call(Goal).
q(X) :- X is 1 + 1.
