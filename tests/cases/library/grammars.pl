% dialect: swi
% entry: row(Codes, Numbers)
% entry: fixed(N)
% query: row(`[1, 22,3]`, Ns)
% query: row(`[1, x]`, Ns)
% query: row(`-[]`, Ns)
% query: fixed(N)
% absent: sequence(
% absent: optional(
% absent: call(
% absent: phrase(
:- use_module(library(dcg/basics), [integer//1, blanks//0, digits//1]).
:- use_module(library(dcg/high_order)).

row(Codes, Ns) :- phrase((optional(`-`, []), sequence(`[`, integer, (`,`, blanks), `]`, Ns)), Codes).
fixed(N) :- phrase((digits(N), `x`), `12x`).
