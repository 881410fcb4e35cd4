% dialect: swi
% entry: p(X)
% entry: q(X)
% entry: r(X)
% query: p(X)
% query: q(X)
% query: r(X)
p(X) :- setup_call_cleanup(true, small(X), writeln(closed)), writeln(after).
q(X) :- call_cleanup(catch(wrapped(X), _, true), Done = true), ( var(Done) -> writeln(open) ; writeln(done) ).
r(X) :- call_cleanup(( X = 1 ; fail ), writeln(closed)), writeln(after).
wrapped(0) :- fail, !.
wrapped(X) :- ( true -> small(X) ; X = 0 ).
small(X) :- number_of(X), X < 2.
number_of(1).
number_of(2).
