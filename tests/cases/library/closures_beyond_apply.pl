% dialect: swi
% entry: run(L, Sorted, Max, Pairs, Mapped)
% query: run([3-a, 1-b, 3-c], S, M, P, A)
% query: run([], S, M, P, A)
% query: run(no_list, S, M, P, A)
% absent: call(
% absent: predsort(
% absent: map_assoc(
% absent: map_list_to_pairs(
run(L, Sorted, Max, Pairs, Mapped) :-
    predsort([Order, A-_, B-_]>>compare(Order, A, B), L, Sorted),
    max_member(@=<, Max, L),
    map_list_to_pairs([_-V, V]>>true, L, Pairs),
    list_to_assoc(Sorted, Assoc), map_assoc([X, f(X)]>>true, Assoc, Mapped).
