% Only integers are equal exactly when they are identical.
% dialect: swi
% entry: zero(N) : integer(N)
% query: zero(0)
% query: zero(1)
% entry: any_zero(X)
% query: any_zero(0.0)
% query: any_zero(1-1)
% entry: halved(N) : integer(N)
% query: halved(1)
% present: N == 0
% present: X =:= 0
zero(N) :- N =:= 0.
any_zero(X) :- X =:= 0.
halved(N) :- N * 2.0 =:= 2.
