% Jobs put in the order of their deadlines by a priority queue from another module.
% dialect: swi
% entry: schedule(Jobs, Names)
% setup: findall(job(I, D), (between(1, 600, I), D is I * 7919 mod 211), Jobs)
% bench: schedule(Jobs, _)
% ideal: by_hand(Jobs, _)
% query: schedule([], Names)
% query: schedule([job(a, 2), job(b, 1), job(c, 2)], Names)
% query: schedule([job(a, 2), job(b, soon)], Names)
:- module(job_queue, [schedule/2]).
:- use_module(parts/priority_queue).

schedule(Jobs, Names) :- empty_queue(sooner, Empty), foldl(enqueue, Jobs, Empty, Queue), drain(Queue, Names).

sooner(job(_, A), job(_, B)) :- A =< B.

drain(Queue, Names) :- ( dequeue(Queue, job(N, _), Rest) -> Names = [N|Ns], drain(Rest, Ns) ; Names = [] ).

% by hand
by_hand(Jobs, Names) :- h_fill(Jobs, nil, Heap), h_drain(Heap, Names).
h_fill([], H, H).
h_fill([J|Js], H0, H) :- h_meld(H0, heap(J, nil, nil), H1), h_fill(Js, H1, H).
h_drain(nil, []).
h_drain(heap(job(N, _), L, R), [N|Ns]) :- h_meld(L, R, H), h_drain(H, Ns).
h_meld(nil, H, H) :- !.
h_meld(H, nil, H) :- !.
h_meld(A, B, H) :-
    A = heap(X, LA, RA), B = heap(Y, LB, RB), X = job(_, DX), Y = job(_, DY),
    ( DX =< DY -> H = heap(X, M, LA), h_meld(RA, B, M) ; H = heap(Y, M, LB), h_meld(RB, A, M) ).
