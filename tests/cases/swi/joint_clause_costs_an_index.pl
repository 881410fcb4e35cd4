% dialect: swi
% entry: p(T)
% entry: q(T)
% query: p(f(1, Y))
% query: q(f(1, Y))
p(f(b, a)).
p(f(_, _)) :- write(any).
p(f(a, _)).

q(f(b, a)) :- !.
q(f(_, _)).
q(f(a, _)).
