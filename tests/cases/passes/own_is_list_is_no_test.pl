% The program's is_list/1 is not the builtin, and a loop that looks at elements is no mere walk.
% dialect: swi
% entry: check(L)
% entry: is_list(X)
% entry: same(L, X)
% query: check([a, b])
% query: check(foo)
% query: same([a, b], a)
% query: same([a, a], X)
is_list(foo).

check(L) :- nonvar(L), proper(L).

proper([]).
proper([_|T]) :- proper(T).

same(L, X) :- nonvar(L), all(L, X).

all([], _).
all([X|T], X) :- all(T, X).
