% Steps into a term are made at once, unless a part is needed or a goal stands between.
% entry: p(L, X)
% query: p([a, b, c], X)
% query: p(L, X)
% entry: q(L, R)
% query: q([a, c], R)
% query: q([a, b], R)
% present: [a, b, X]
p(L, X) :- write(start), L = [a|M], M = [b|N], N = [X].
q(L, N) :- write(start), L = [a|M], write(between), M = [b|N], N = [].
