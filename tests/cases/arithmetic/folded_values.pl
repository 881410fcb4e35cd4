% dialect: swi
% entry: p(L)
% query: p(L)
p([A,B,C,D,E,F,G,H,I,J]) :-
    A is 7 / 2, B is 4 / 2, C is -7 // 2, D is -7 mod 2, E is 2 ** 100,
    F is 0.1 + 0.2, G is - 0.0, H is max(1, 1.0), I is 1 rdiv 3, J is 1.0e22 * 10.
