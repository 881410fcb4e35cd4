% dialect: swi
% entry: p(X)
% entry: q(X)
% query: p(X)
% query: q(X)
% absent: number_of(
% absent: count(
p(X) :- setup_call_cleanup(true, once(number_of(X)), writeln(closed)), writeln(after).
q(X) :- call_cleanup(count(3, X), writeln(closed)), writeln(after).
count(0, z) :- !.
count(N, s(X)) :- M is N - 1, count(M, X).
number_of(1).
number_of(2).
