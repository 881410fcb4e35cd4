% functor/3 and memberchk/2 with known arguments tell the goals after them what they found.
% entry: run(T, K, R)
% query: run(p(1, 2), a, R)
% query: run(p(1, 2), b, R)
% query: run(p(1, 2), c, R)
% query: run(T, K, R)
% query: run(q, a, R)
% query: run(1.5, a, R)
% absent: arg(
% absent: memberchk(
run(T, K, R) :- functor(T, p, 2), ( memberchk(K-I, [a-1, b-2]) -> arg(I, T, R) ; R = none ).
