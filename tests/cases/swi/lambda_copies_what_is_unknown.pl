% dialect: swi
% entry: p(K, L, R, S)
% query: p(3, [1,2], R, S)
% query: p(K, [1,1], R, S)
% query: p(K, [1,2], R, S)
% query: p(f(A, A), [f(1, B)], R, S)
% query: dif(K, 1), p(K, [1], R, S)
% absent: >>
% absent: maplist(
p(K, L, R, S) :-
    maplist([X,Y]>>(Y = X-K, ignore(K = X)), L, R),
    include({K}/[E]>>(E = K), L, S).
