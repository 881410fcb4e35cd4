% A grammar is unfolded for a list that is not known, which is still checked.
% entry: run(L, X, Rest)
% query: run([a, b], X, [])
% query: run([a, b, c], X, R)
% query: run(no_list, X, R)
% query: run([a|no_list], X, R)
% query: run([a, b], X, no_list)
% query: run(L, X, [])
% absent: item
run(L, X, Rest) :- phrase((item(a), item(X)), L, Rest).
item(X) --> [X].
