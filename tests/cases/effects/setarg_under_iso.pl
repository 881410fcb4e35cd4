% setarg/3 is no part of the standard, but the systems that run `iso` programs have it.
% dialect: iso
% entry: p(B)
% query: p(B)
same(X, X).

cell(Value, Cell) :- functor(Cell, cell, 1), arg(1, Cell, Value).

fill(Cell, Value) :- setarg(1, Cell, Value).

p(B) :- cell(b, P), same(P, Q), fill(Q, 0), cell(B, P).
