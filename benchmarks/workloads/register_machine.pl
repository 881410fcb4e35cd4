% A machine with registers, labels and jumps, whose program sums greatest common divisors.
% entry: gcd_sum(N, Sum)
% setup: N = 120
% bench: gcd_sum(N, _)
% ideal: by_hand(N, _)
% query: gcd_sum(0, S)
% query: gcd_sum(6, 15)
% query: gcd_sum(_, S)
gcd_sum(N, Sum) :- code(Code), run(Code, Code, regs(N, 0, 0, 0, 0), Sum).

code([ mov(r2, r1),
       label(next), jump_if(=<, r2, 0, done), mov(r3, r1), mov(r4, r2),
       label(euclid), jump_if(=:=, r4, 0, found), op(mod, r3, r4), swap(r3, r4), jump(euclid),
       label(found), op(add, r5, r3), op(sub, r2, 1), jump(next),
       label(done), return(r5) ]).

run([I|Is], Code, Regs, Out) :- step(I, Is, Code, Regs, Out).

step(label(_), Is, Code, R, Out) :- run(Is, Code, R, Out).
step(mov(D, S), Is, Code, R0, Out) :- value(S, R0, V), store(D, V, R0, R), run(Is, Code, R, Out).
step(swap(A, B), Is, Code, R0, Out) :-
    value(A, R0, X), value(B, R0, Y), store(A, Y, R0, R1), store(B, X, R1, R), run(Is, Code, R, Out).
step(op(Op, D, S), Is, Code, R0, Out) :-
    value(D, R0, X), value(S, R0, Y), alu(Op, X, Y, V), store(D, V, R0, R), run(Is, Code, R, Out).
step(jump(L), _, Code, R, Out) :- target(Code, L, Is), run(Is, Code, R, Out).
step(jump_if(Test, A, B, L), Is, Code, R, Out) :-
    value(A, R, X), value(B, R, Y),
    ( call(Test, X, Y) -> target(Code, L, Next) ; Next = Is ),
    run(Next, Code, R, Out).
step(return(S), _, _, R, Out) :- value(S, R, Out).

target([label(L)|Is], L, Is) :- !.
target([_|Code], L, Is) :- target(Code, L, Is).

value(N, _, V) :- integer(N), !, V = N.
value(Name, Regs, V) :- slot(Name, I), arg(I, Regs, V).

slot(r1, 1). slot(r2, 2). slot(r3, 3). slot(r4, 4). slot(r5, 5).

store(r1, V, regs(_, B, C, D, E), regs(V, B, C, D, E)).
store(r2, V, regs(A, _, C, D, E), regs(A, V, C, D, E)).
store(r3, V, regs(A, B, _, D, E), regs(A, B, V, D, E)).
store(r4, V, regs(A, B, C, _, E), regs(A, B, C, V, E)).
store(r5, V, regs(A, B, C, D, _), regs(A, B, C, D, V)).

alu(add, X, Y, V) :- V is X + Y.
alu(sub, X, Y, V) :- V is X - Y.
alu(mod, X, Y, V) :- V is X mod Y.

% by hand
by_hand(N, Sum) :- h_sum(N, N, 0, Sum).
h_sum(I, N, S0, S) :- ( I =< 0 -> S = S0 ; h_gcd(N, I, G), S1 is S0 + G, J is I - 1, h_sum(J, N, S1, S) ).
h_gcd(A, B, G) :- ( B =:= 0 -> G = A ; C is A mod B, h_gcd(B, C, G) ).
