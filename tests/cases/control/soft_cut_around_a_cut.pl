% GNU Prolog also runs the else branch, after the cut in the second clause.
% entry: p(X)
% query: p(X)
p(b) :- ( q(7) *-> true ; true ).
q(_).
q(B) :- !, B = [].
