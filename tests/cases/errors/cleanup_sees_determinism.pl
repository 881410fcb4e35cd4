% dialect: swi
% entry: p(K, X)
% query: p(b, X)
p(K, X) :- setup_call_cleanup(true, pick(K, X), (write(closed), nl)), write(after), nl.
pick(a, 1).
pick(b, 2).
pick(c, 3).
