value(num(N), _, N).
value(var(Name), Env, V) :- memberchk(Name-V, Env).
value(A + B, Env, V) :- value(A, Env, X), value(B, Env, Y), V is X + Y.
value(A * B, Env, V) :- value(A, Env, X), value(B, Env, Y), V is X * Y.

area(W, H, Area) :- value((var(w) + num(2) * num(5)) * var(h), [w-W, h-H], Area).
