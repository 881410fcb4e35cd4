% dialect: swi
% entry: p(N, R)
% entry: sum(S)
% query: p(1, R)
% query: p(2, R)
% query: p(3, R)
% query: p(4, R)
% query: sum(S)
% present: sum(6)
before(R) :- twice(1, R).
factor(2).
goal_expansion(twice(X, Y), times(F, X, Y)) :- factor(F).
twice(_, plain).
times(F, X, Y) :- Y is F * X.
direct(R) :- twice(2, R).
closure(R) :- maplist(twice, [3], R).
grammar(R) --> {twice(4, R)}.
p(1, R) :- before(R).
p(2, R) :- direct(R).
p(3, R) :- closure(R).
p(4, R) :- grammar(R, [], []).
sum(S) :- times(2, 3, S).
