% A truth value that is only tested is never made.
% entry: run(X, Y)
% query: run(1, Y)
% query: run(0, Y)
% query: run(a, Y)
% query: run(1, no)
% absent: -1
run(X, Y) :- positive(X, F), ( F =\= 0 -> write(a), Y = yes ; write(b), Y = no ).
positive(X, F) :- ( X > 0 -> F = -1 ; F = 0 ).
