% A library call within another's trial is an ancestor, but no goal for the static machine.
% dialect: swi
% options: --machine-at-once
% entry: run(X)
% query: run(1)
run(X) :- X == never, loop(0, _).
run(_).

loop(2, c) :- append(_, 2, _).
loop(_, N) :- loop(_, N).
