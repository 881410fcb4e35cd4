% entry: p(X)
% query: p(X)
p(X) :- write(a), mark(X).
mark(?).
