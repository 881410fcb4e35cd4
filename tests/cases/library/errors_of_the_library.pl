% dialect: swi
% entry: run(N, X)
% query: run(1, X)
% query: run(2, X)
% query: run(3, X)
% query: run(4, X)
% query: run(5, X)
run(1, X) :- list_to_assoc([a-1, a-2], X).
run(2, X) :- get_assoc(k, f(x), X).
run(3, X) :- must_be(no_such_type, X).
run(4, X) :- sum_list([1, a], X).
run(5, X) :- max_list([X|foo], _).
