% Records whose fields are read and replaced by name.
% entry: advance(Particles, Moved)
% setup: findall(particle(I, X, Y, 3, -2), (between(1, 500, I), X is I mod 40, Y is I mod 7), Particles)
% bench: advance(Particles, _)
% ideal: by_hand(Particles, _)
% query: advance([], M)
% query: advance([particle(a, 0, 1, 1.5, -2)], M)
% query: advance([particle(a, 0, 1)], M)
advance([], []).
advance([P0|Ps], [P|Qs]) :-
    move(x, dx, P0, P1),
    move(y, dy, P1, P2),
    get_field(particle, y, P2, Y),
    (   Y < 0
    ->  get_field(particle, dy, P2, Dy), Up is -Dy, set_fields([y=0, dy=Up], particle, P2, P)
    ;   P = P2
    ),
    advance(Ps, Qs).

move(Place, Speed, P0, P) :-
    get_field(particle, Place, P0, X), get_field(particle, Speed, P0, D),
    X1 is X + D,
    set_field(particle, Place, X1, P0, P).

record(particle, [id, x, y, dx, dy]).

position(Type, Field, Record, I) :-
    record(Type, Fields), length(Fields, N), functor(Record, Type, N), index(Fields, Field, 1, I).

index([F|Fs], Field, I0, I) :- ( F == Field -> I = I0 ; I1 is I0 + 1, index(Fs, Field, I1, I) ).

get_field(Type, Field, Record, V) :- position(Type, Field, Record, I), arg(I, Record, V).

set_field(Type, Field, V, Old, New) :-
    position(Type, Field, Old, I), Old =.. [Type|Vs], replace(I, Vs, V, Ws), New =.. [Type|Ws].

set_fields([], _, R, R).
set_fields([F=V|Fs], Type, R0, R) :- set_field(Type, F, V, R0, R1), set_fields(Fs, Type, R1, R).

replace(1, [_|Xs], V, [V|Xs]) :- !.
replace(I, [X|Xs], V, [X|Ys]) :- J is I - 1, replace(J, Xs, V, Ys).

% by hand
by_hand([], []).
by_hand([particle(Id, X, Y, Dx, Dy)|Ps], [P|Qs]) :-
    X1 is X + Dx, Y1 is Y + Dy,
    ( Y1 < 0 -> Up is -Dy, P = particle(Id, X1, 0, Dx, Up) ; P = particle(Id, X1, Y1, Dx, Dy) ),
    by_hand(Ps, Qs).
