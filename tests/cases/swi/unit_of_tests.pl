% dialect: swi
% entry: six(N)
% query: six(N)
% query: plunit_sums:helper(X)
% present: six(6)
% present: test(adds
:- use_module(library(plunit)).
six(N) :- add(2, 4, N).
add(X, Y, Z) :- Z is X + Y.
only_tested(7).
:- begin_tests(sums).
helper(X) :- only_tested(X).
test(adds, Z == 3) :- add(1, 2, Z).
:- end_tests(sums).
