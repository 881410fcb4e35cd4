% entry: checked_reverse(L, R)
% query: checked_reverse([1, 2, 3, 4, 5, 6, 7, 8, 9], R)
% query: checked_reverse([1, 2|T], R)
% absent: proper
checked_reverse(L, R) :- turn(L, [], R).

turn([], A, A).
turn([X|T], A, R) :- proper(A), turn(T, [X|A], R).

proper([]).
proper([_|T]) :- proper(T).
