% A value that only carries a test's outcome goes. One that is read elsewhere stays.
% entry: positive(X, R)
% query: positive(1, R)
% query: positive(0, R)
% entry: order(X, Y, R)
% query: order(1, 2, R)
% query: order(b, a, R)
% query: order(f(X), f(X), R)
% entry: shown(X, Y, R)
% query: shown(1, 2, R)
% query: shown(2, 2, R)
% absent: =\=
% present: X @< Y
positive(X, R) :- ( X > 0 -> F = -1 ; F = 0 ), ( F =\= 0 -> write(yes), R = y ; write(no), R = n ).
order(X, Y, R) :- compare(O, X, Y), ( O = (<) -> R = less ; O = (=) -> R = same ; R = more ).
shown(X, Y, R) :- compare(O, X, Y), ( O == (=) -> R = same ; R = O ).
