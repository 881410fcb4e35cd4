% A drawing language with procedures and repetition, which moves a turtle over a grid.
% entry: walk(Rounds, Size, X, Y, Distance)
% setup: Rounds = 150, Size = 3
% bench: walk(Rounds, Size, _, _, _)
% ideal: by_hand(Rounds, Size, _, _, _)
% query: walk(0, 1, X, Y, D)
% query: walk(3, 2, X, Y, D)
% query: walk(1, far, X, Y, D)
walk(Rounds, Size, X, Y, Distance) :-
    perform([repeat(Rounds, [run(stair), run(hook)])], [size=Size], turtle(0, 0, east, 0), Turtle),
    Turtle = turtle(X, Y, _, Distance).

procedure(stair, [forward(size), left, forward(1), right]).
procedure(hook, [right, forward(2), left, forward(size)]).

perform([], _, T, T).
perform([C|Cs], Vars, T0, T) :- command(C, Vars, T0, T1), perform(Cs, Vars, T1, T).

command(run(Name), Vars, T0, T) :- procedure(Name, Body), perform(Body, Vars, T0, T).
command(repeat(N, Body), Vars, T0, T) :-
    (   N > 0
    ->  perform(Body, Vars, T0, T1), M is N - 1, command(repeat(M, Body), Vars, T1, T)
    ;   T = T0
    ).
command(left, _, turtle(X, Y, H0, D), turtle(X, Y, H, D)) :- left_of(H0, H).
command(right, _, turtle(X, Y, H0, D), turtle(X, Y, H, D)) :- left_of(H, H0), !.
command(forward(A), Vars, turtle(X0, Y0, H, D0), turtle(X, Y, H, D)) :-
    ( atom(A) -> memberchk(A=N, Vars) ; N = A ),
    move(H, N, X0, Y0, X, Y),
    D is D0 + N.

left_of(east, north).
left_of(north, west).
left_of(west, south).
left_of(south, east).

move(east, N, X0, Y, X, Y) :- X is X0 + N.
move(west, N, X0, Y, X, Y) :- X is X0 - N.
move(north, N, X, Y0, X, Y) :- Y is Y0 + N.
move(south, N, X, Y0, X, Y) :- Y is Y0 - N.

% by hand
by_hand(Rounds, Size, X, Y, D) :- h_walk(Rounds, Size, 0, 0, 0, X, Y, D).
h_walk(N, S, X0, Y0, D0, X, Y, D) :-
    (   N > 0
    ->  X1 is X0 + S + S, Y1 is Y0 + 1 - 2, D1 is D0 + S + 1 + 2 + S, M is N - 1,
        h_walk(M, S, X1, Y1, D1, X, Y, D)
    ;   X = X0, Y = Y0, D = D0
    ).
