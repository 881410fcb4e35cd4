% The code written by hand does other work.
% entry: double(X, Y)
% setup: X = 3
% bench: double(X, _)
% ideal: by_hand(X, _)
double(X, Y) :- Y is 2 * X.

% by hand
by_hand(X, X).
