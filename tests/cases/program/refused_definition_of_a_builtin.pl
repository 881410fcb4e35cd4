% The system refuses these clauses, so the calls are of the builtin.
% dialect: swi
% entry: run(X, Y)
% query: run(f(x), Y)
% query: run(x, Y)
% absent: compound(a)
run(X, Y) :- ( compound(a) -> Y = own ; compound(X) -> Y = compound ; Y = atomic ).
compound(_).
