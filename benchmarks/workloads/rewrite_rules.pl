% A simplifier of sums and products, made of rules and of strategies that apply them.
% entry: simplify(Term, Simple)
% setup: findall(plus(times(num(1), var(I)), times(var(y), plus(num(0), times(num(0), var(z))))), between(1, 120, I), Ts), Term = sum(Ts)
% bench: simplify(Term, _)
% ideal: by_hand(Term, _)
% query: simplify(plus(num(0), times(var(x), num(1))), S)
% query: simplify(other, S)
simplify(Term, Simple) :- use(bottom_up(try(any([unit, zero]))), Term, Simple).

rule(unit, plus(num(0), X), X).
rule(unit, plus(X, num(0)), X).
rule(unit, times(num(1), X), X).
rule(unit, times(X, num(1)), X).
rule(zero, times(num(0), _), num(0)).
rule(zero, times(_, num(0)), num(0)).

use(try(S), T0, T) :- ( use(S, T0, T1) -> T = T1 ; T = T0 ).
use(any(Names), T0, T) :- member(Name, Names), rule(Name, T0, T).
use(bottom_up(S), T0, T) :- children(T0, Cs0, T1, Cs), use_all(Cs0, bottom_up(S), Cs), use(S, T1, T).

use_all([], _, []).
use_all([T0|Ts0], S, [T|Ts]) :- use(S, T0, T), use_all(Ts0, S, Ts).

children(num(N), [], num(N), []).
children(var(X), [], var(X), []).
children(plus(A, B), [A, B], plus(C, D), [C, D]).
children(times(A, B), [A, B], times(C, D), [C, D]).
children(sum(As), As, sum(Bs), Bs).

% by hand
by_hand(num(N), num(N)).
by_hand(var(X), var(X)).
by_hand(plus(A0, B0), T) :-
    by_hand(A0, A), by_hand(B0, B),
    ( A = num(0) -> T = B ; B = num(0) -> T = A ; T = plus(A, B) ).
by_hand(times(A0, B0), T) :-
    by_hand(A0, A), by_hand(B0, B),
    ( A = num(1) -> T = B ; B = num(1) -> T = A ; ( A = num(0) ; B = num(0) ) -> T = num(0) ; T = times(A, B) ).
by_hand(sum(As), sum(Bs)) :- h_all(As, Bs).
h_all([], []).
h_all([A|As], [B|Bs]) :- by_hand(A, B), h_all(As, Bs).
