% dialect: swi
% entry: p(X)
% query: p(X)
:- maplist(dynamic, [d/1]).
d(1).
p(X) :- once(maplist(retract, [d(1)])), ( d(X) -> true ; X = none ).
