% With apply and yall imported, SWI-Prolog compiles the lambda at load time and K is not shared
% with it: the answer differs from that of the same clause with the libraries autoloaded.
% dialect: swi
% entry: p(L)
% query: p(L)
:- use_module(library(apply)).
:- use_module(library(yall)).
p(L) :- K = 1, maplist([X,Y]>>(Y = X-K), [a], L).
