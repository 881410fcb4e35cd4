% A callee whose argument is fresh binds it silently, and must hand the value back.
% entry: p(X)
% query: p(X)
% query: p(2)
p(X) :- one(Y), X = Y.
one(Y) :- ( true -> ! ), Y = 1.
