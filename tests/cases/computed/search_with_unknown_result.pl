% The unfolder alone would leave these choices for run time.
% entry: seats(Row)
% query: seats(Row)
% query: seats([_, p(N, _, _)|_])
% query: seats([p(ann, _, _)|_])
% absent: :-
seats(Row) :-
    Row = [p(_,_,_), p(_,_,_), p(_,_,_), p(_,_,_), p(_,_,_)],
    in(p(ann, tea, _), Row), in(p(bob, _, cat), Row), in(p(cy, milk, _), Row),
    in(p(di, _, dog), Row), in(p(ed, water, fish), Row),
    ahead(p(ann,_,_), p(_,juice,cat), Row), ahead(p(bob,_,_), p(cy,_,bird), Row),
    ahead(p(cy,_,_), p(_,cocoa,dog), Row), ahead(p(_,_,fish), p(_,_,horse), Row).
in(X, [X|_]).
in(X, [_|Xs]) :- in(X, Xs).
ahead(A, B, [A, B|_]).
ahead(A, B, [_|Xs]) :- ahead(A, B, Xs).
