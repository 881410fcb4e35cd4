% Knowing that every answer is p(_, _) must not bind the result any earlier.
% entry: run(L, A, B)
% query: run([1, 2], A, B)
% query: run([stop], A, B)
% query: run([1|_], A, B)
run(L, A, B) :- walk(L, tag, R), R = p(A, B).

walk([stop], _, q) :- !, write(stopped), fail.
walk([], T, R) :- ( var(R) -> R = p(T, free) ; R = p(T, bound) ).
walk([_|L], T, R) :- walk(L, T, R).
