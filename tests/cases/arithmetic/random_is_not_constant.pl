% dialect: swi
% entry: p(R)
% query: set_random(seed(7)), p(R)
p([A,B]) :- roll(A), roll(B).
roll(X) :- X is random(1000000).
