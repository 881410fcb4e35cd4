:- module(borrower, [final/1]).
:- use_module(last_one, []).
:- add_import_module(borrower, last_one, start).

final(X) :- last([1, 2], X).
