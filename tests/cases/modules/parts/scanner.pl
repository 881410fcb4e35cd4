:- module(scanner, [scanned/2]).
:- use_module(library(dcg/basics)).

scanned(Codes, N) :- phrase((blanks, integer(N)), Codes).
