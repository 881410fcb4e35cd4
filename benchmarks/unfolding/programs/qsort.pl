% Quicksort into a difference list, with both tests and no cut.
qsort(List, Sorted) :- qsort(List, Sorted, []).

qsort([], Rest, Rest).
qsort([Pivot|Xs], Sorted, Rest) :-
    split(Xs, Pivot, Low, High), qsort(High, Middle, Rest), qsort(Low, Sorted, [Pivot|Middle]).

split([], _, [], []).
split([X|Xs], Pivot, [X|Low], High) :- X =< Pivot, split(Xs, Pivot, Low, High).
split([X|Xs], Pivot, Low, [X|High]) :- X > Pivot, split(Xs, Pivot, Low, High).
