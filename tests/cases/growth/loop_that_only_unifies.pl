% Each round is determinate and binds more of the caller's list, without end.
% entry: p(L)
% query: p([a,b,c])
% query: p([a,a,a,a,a])
p(L) :- odds(L, [_|L]).
odds([], []).
odds([H], [H]).
odds([H,_|T], [H|R]) :- odds(T, R).
