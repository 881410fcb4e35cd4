% entry: p(X)
% query: p(X)
% query: p(X)
:- dynamic(counter/1).
counter(0).
p(X) :- bump, bump, counter(X).
bump :- retract(counter(N)), M is N + 1, assertz(counter(M)).
