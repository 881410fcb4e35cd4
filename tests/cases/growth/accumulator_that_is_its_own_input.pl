% Unfolded without a limit, the list would get more variables than GNU Prolog can compile.
% entry: p(L)
% query: p([a,b,c])
p(L) :- rev(L, L, R), empty(R).
empty([]).
rev([], A, A).
rev([H|T], A, R) :- rev(T, [H|A], R).
