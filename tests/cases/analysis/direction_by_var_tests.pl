% The modes of the entry decide the direction in every round of the loop.
% entry: totals(As, Bs, Cs) : (ground(As), ground(Bs), var(Cs))
% query: totals([1,2,3], [10,20,30], Cs)
% query: totals([1,x], [10,20], Cs)
% absent: var(
totals([], [], []).
totals([A|As], [B|Bs], [C|Cs]) :- sum(A, B, C), totals(As, Bs, Cs).

sum(A, B, C) :- var(A), !, A is C - B.
sum(A, B, C) :- var(B), !, B is C - A.
sum(A, B, C) :- var(C), !, C is A + B.
sum(A, B, C) :- C =:= A + B.
