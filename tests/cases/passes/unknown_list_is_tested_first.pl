% What is no proper list still runs the loop.
% dialect: swi
% entry: ends(L, X, Y)
% query: ends([a, b, c], 1, Y)
% query: ends([a, b, c], 1, 2)
% query: ends([a|T], 1, Y)
% query: ends([a|b], 1, Y)
% present: is_list(
ends(L, X, Y) :- nonvar(X), at_end(L, X, Y).

at_end([], X, X).
at_end([_|T], X, Y) :- at_end(T, X, Y).
