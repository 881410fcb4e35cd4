% entry: p(L, Mode, N)
% query: p([a,b], any, N)
% absent: Mode, M
p(L, Mode, N) :- len(L, f(Mode), N).
len([], _, 0).
len([_|T], Passed, N) :- len(T, Passed, M), N is M + 1.
