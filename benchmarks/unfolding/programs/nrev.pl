% Naive reverse.
nrev([], []).
nrev([X|Xs], Reversed) :- nrev(Xs, Front), app(Front, [X], Reversed).

app([], Ys, Ys).
app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).
