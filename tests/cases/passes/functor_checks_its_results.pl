% GNU Prolog throws for an arity that is no integer, even where the term is known.
% entry: same(A)
% query: same(1)
% entry: again(T, N, A)
% query: again(f(1), N, A)
% query: again(f(1), N, a)
% query: again(f(1), g(1), A)
same(A) :- functor(f(A), C, C).
again(T, N, A) :- functor(T, _, _), functor(T, N, A).
