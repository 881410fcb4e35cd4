% What forall/2 leaves of a conjunction of tests is that conjunction.
% entry: fits(T)
% query: fits(f(1, 2))
% query: fits(f(1, 0))
% query: fits(f(a, 0))
% query: fits(T)
% absent: \+
fits(T) :- forall(member(I, [1, 2]), (arg(I, T, V), V > 0)).
