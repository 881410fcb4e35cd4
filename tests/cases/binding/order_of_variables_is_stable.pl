% Two variables compare the same way before and after they enter a term that is built at run time.
% entry: run(Same)
% query: run(Same)
:- dynamic(keep/1).
keep(_).

run(Same) :- twice([pair(_, _), pair(_, _)], Same).
twice([pair(A, B), pair(C, D)], Same) :-
    compare(First, A, B), compare(Second, C, D),
    keep([A]), keep([B]), keep([D]), keep([C]),
    ( compare(First, A, B), compare(Second, C, D) -> Same = yes ; Same = no ).
