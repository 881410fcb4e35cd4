% Reverse with an accumulator.
rev(List, Reversed) :- rev(List, [], Reversed).

rev([], Reversed, Reversed).
rev([X|Xs], Done, Reversed) :- rev(Xs, [X|Done], Reversed).
