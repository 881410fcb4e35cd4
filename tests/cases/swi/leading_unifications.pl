% SWI-Prolog 9.0.4 miscompiles a clause that opens with `X = f(Y), Y = a` on head arguments
% (it answers yes to p(f(b), b)). Unfolding the two calls must not produce that shape.
% dialect: swi
% entry: p(X, Y, R)
% query: p(f(b), b, R)
% query: p(f(a), a, R)
p(X, Y, R) :- wraps(X, Y), is_a(Y), !, R = yes.
p(_, _, no).
wraps(f(Z), Z).
is_a(a).
