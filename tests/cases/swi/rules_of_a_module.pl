% dialect: swi
% query: total([1, 2, 3], S)
% query: total([1|T], S)
% query: total(none, S)
% query: three(S)
% present: three(6)
:- module(sums, [total/2, three/1]).
total(List, Sum) :- total(List, 0, Sum).
three(Sum) :- total([1, 2, 3], Sum).
total([], Sum0, Sum) => Sum = Sum0.
total([X|Xs], Sum0, Sum) => Sum1 is Sum0 + X, total(Xs, Sum1, Sum).
