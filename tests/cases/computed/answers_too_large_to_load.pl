% SWI-Prolog cannot read so deep a term, nor GNU Prolog compile so long a list.
% entry: successor(20000, R)
% entry: upto(1, 10000, R)
% query: \+ \+ successor(20000, s(s(_)))
% query: \+ \+ upto(1, 10000, [1, 2|_])
% absent: s(s(s(s(s(s(
successor(N, R) :- ( N =< 0 -> R = z ; R = s(T), M is N - 1, successor(M, T) ).
upto(N, Last, R) :- ( N > Last -> R = [] ; R = [N|T], M is N + 1, upto(M, Last, T) ).
