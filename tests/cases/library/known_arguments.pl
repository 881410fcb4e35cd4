% Calls of the libraries on data whose shape is known leave nothing.
% dialect: swi
% entry: run(A, B, R)
% query: run(1, 2, R)
% query: run(x, 2, R)
% query: run(A, B, R)
% absent: _assoc
% absent: ord_
% absent: pairs_
% absent: sum_list
% absent: option
:- use_module(library(assoc)).
:- use_module(library(ordsets)).

run(A, B, r(V, W, Set, Keys, Sum, Rest, Depth)) :-
    list_to_assoc([a-A, b-B, c-3], Assoc0),
    put_assoc(d, Assoc0, 4, Assoc),
    get_assoc(b, Assoc, V),
    ( get_assoc(z, Assoc, W) -> true ; W = none ),
    ord_union([a, c], [b, c], Set0), ord_subtract(Set0, [a], Set),
    assoc_to_list(Assoc, Pairs), pairs_keys(Pairs, Keys),
    select_option(depth(Depth), [width(A), depth(B)], Rest, 0),
    sum_list([A, B, 3], Sum).
