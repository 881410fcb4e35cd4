% entry: suffix(L, S)
% query: suffix([a, b, c], S)
% query: suffix(L, [z])
% absent: skipped
suffix(L, S) :- cut_off(L, _, S).

cut_off(L, [], L).
cut_off([X|L], [skipped(X)|P], S) :- cut_off(L, P, S).
