% A library call that gains nothing stays as it is.
% dialect: swi
% entry: run(L, Options, Assoc, R)
% query: list_to_assoc([k-v], A), run([1], [depth(2)], A, R)
% query: run([1], no_list, t, R)
% query: run([1], [], no_assoc, R)
% present: append(L, [end], 
% present: option(depth(
% present: get_assoc(k, Assoc
% present: must_be(
% absent: __1
run(L, Options, Assoc, r(M, D, V)) :-
    append(L, [end], M), option(depth(D), Options, 1), must_be(integer, D), get_assoc(k, Assoc, V).
