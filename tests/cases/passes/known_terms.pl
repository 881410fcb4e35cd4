% A term is taken apart once. What a failed branch or an expression gave is not used again.
% dialect: swi
% entry: swap(P, Q)
% query: swap(pair(1, 2), Q)
% query: swap(P, Q)
% query: swap(pair(), Q)
% query: swap(other, Q)
% entry: again(T, R)
% query: again(f(0), R)
% query: again(f(2), R)
% entry: twice(E, R)
% query: set_random(seed(1)), twice(random(1000), R)
% absent: =..
% absent: arg(2
swap(P, Q) :- functor(P, pair, 2), arg(2, P, B), P =.. [Name, A, _], Q = Name-B-A.
again(T, R) :- ( arg(1, T, A), A > 1 -> arg(1, T, B), R = A-B ; arg(1, T, C), R = C ).
twice(E, A-B) :- A is E * 2, B is E * 2.
