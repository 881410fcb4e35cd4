% entry: differences(Bs, Cs, As) : (ground(Bs), ground(Cs), var(As))
% query: differences([1,2], [10,20], As)
% absent: var(
differences([], [], []).
differences([B|Bs], [C|Cs], [A|As]) :- sum(A, B, C), differences(Bs, Cs, As).

sum(A, B, C) :-
    (   nonvar(A), nonvar(B) -> C is A + B
    ;   nonvar(A) -> B is C - A
    ;   A is C - B
    ).
