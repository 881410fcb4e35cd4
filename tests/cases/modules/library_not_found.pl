% A call of a library that is not found stays in the module that imports it.
% dialect: swi
% options: --library-path nowhere
% entry: t(Codes, N)
% query: t(` 12`, N)
% present: scanner:blanks(
:- use_module(parts/scanner).

t(Codes, N) :- scanned(Codes, N).
