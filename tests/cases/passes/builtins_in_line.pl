% The call stays only for what the quick test does not cover.
% dialect: swi
% entry: vowel(X)
% query: vowel(e)
% query: vowel(X)
% query: dif(X, a), vowel(X)
% query: vowel(z)
% entry: count(N)
% query: count(0)
% query: count(-1)
% query: count(1.0)
% query: count(N)
% entry: day(I, D)
% query: day(1, D)
% query: day(3, D)
% query: day(-1, D)
% query: day(-5, D)
% query: day(I, tue)
% query: day(a, D)
% query: day(100000000000000000000, D)
% absent: memberchk
% present: integer(N)
vowel(X) :- memberchk(X, [a, e, i]).
count(N) :- must_be(nonneg, N).
day(I, D) :- nth0(I, [mon, tue, wed], D).
