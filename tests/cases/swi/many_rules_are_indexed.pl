% dialect: swi
% entry: value(E, V)
% entry: name(N, C, R)
% query: value(add(one, mul(two, neg(num(4)))), V)
% query: value(add(one, _), V)
% query: value(sub(7, zero), V)
% query: value(num(a), V)
% query: value(other, V)
% query: freeze(E, writeln(woken)), value(E, V)
% query: name(x, 3, R)
% query: name(x, C, R)
% query: name(y, 5, R)
% query: name(x, 9, R)
% present: value(add(A, B), V) =>
% absent: nonvar
value(zero, V) => V = 0.
value(one, V) => V = 1.
value(two, V) => V = 2.
value(N, V), integer(N) => V = N.
value(num(N), V), number(N) => V = N.
value(neg(A), V) => value(A, X), V is -X.
value(add(A, B), V) => value(A, X), value(B, Y), V is X + Y.
value(sub(A, B), V) => value(A, X), value(B, Y), V is X - Y.
value(mul(A, B), V) => value(A, X), value(B, Y), V is X * Y.

name(_, 1, R) => R = one.
name(_, 2, R) => R = two.
name(_, 3, R) => R = three.
name(_, 4, R) => R = four.
name(_, 5, R) => R = five.
name(N, _, R) => R = N.
