% dialect: swi
% entry: p(X)
% query: p(1)
% absent: unused
p(X) :- format("<~@>~n", [show(X)]), format(atom(A), "~@", show(2)), writeln(A).
show(X) :- write(shown(X)).
unused.
