% dialect: gnu
% entry: p(X, Y)
% query: fd_domain(X, 0, 1), p(X, Y), X = 0
% query: p(X, Y)
p(X, Y) :- ( subsumes_term(X, X) -> Y = same ; Y = other ).
p(X, Y) :- ( subsumes_term(_, f(X)) -> Y = any ; Y = none ).
