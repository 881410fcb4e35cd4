% A skew heap in the order that its user gives.
:- module(priority_queue, [empty_queue/2, enqueue/3, dequeue/3]).
:- meta_predicate empty_queue(2, -).

empty_queue(Before, queue(Before, nil)).
enqueue(X, queue(Before, H0), queue(Before, H)) :- meld(H0, heap(X, nil, nil), Before, H).
dequeue(queue(Before, heap(X, L, R)), X, queue(Before, H)) :- meld(L, R, Before, H).

meld(nil, H, _, H) :- !.
meld(H, nil, _, H) :- !.
meld(A, B, Before, H) :-
    A = heap(X, LA, RA),
    B = heap(Y, LB, RB),
    (   call(Before, X, Y)
    ->  H = heap(X, M, LA), meld(RA, B, Before, M)
    ;   H = heap(Y, M, LB), meld(RB, A, Before, M)
    ).
