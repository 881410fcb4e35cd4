% dialect: swi
% entry: p(T)
% query: p(f(1, Y))
p(f(b, a)).
p(f(_, _)) :- write(any).
p(f(a, _)).
