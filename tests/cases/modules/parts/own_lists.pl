:- module(own_lists, [joined/3, firsts/2, last/2]).

append(A, B, A-B).
joined(A, B, C) :- append(A, B, C).
firsts(Pairs, Keys) :- findall(K, member(K-_, Pairs), Keys).
last(_, own).
