% dialect: swi
% entry: six(N)
% query: six(N)
% present: six(6)
% absent: unused
:- initialization(greet(later)).
:- initialization(greet(after_load), after_load).
greet(When) :- writeln(hello(When)).
:- initialization(greet(now), now).
six(N) :- N is 2 * 3.
unused.
