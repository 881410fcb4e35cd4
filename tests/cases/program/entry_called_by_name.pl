% The unknown goal may call the entry predicate with any arguments.
% entry: p(call, G)
% query: p(call, p(other, X))
p(call, G) :- call(G).
p(other, found).
