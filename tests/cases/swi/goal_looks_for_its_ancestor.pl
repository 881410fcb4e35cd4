% dialect: swi
% entry: p(X)
% query: p(X)
p(X) :- within(a, X), nonvar(X).
within(Tag, X) :- tag(X), nonvar(Tag).
tag(X) :-
    prolog_current_frame(F),
    ( prolog_frame_attribute(F, parent_goal, within(X, _)) -> true ; X = none ).
