% The standard has no operator `:`, but an entry is written with it.
% dialect: iso
% entry: kind(X, Kind) : integer(X)
% query: kind(1, Kind)
% absent: atom(
kind(X, name) :- atom(X).
kind(X, number) :- integer(X).
