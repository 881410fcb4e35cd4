% Higher-order grammar rules, composed into a parser for rows of numbers.
% dialect: swi
% entry: rows(Codes, Rows)
% setup: findall(C, (between(1, 300, _), member(C, `12,345,6,7890\n`)), Codes)
% bench: rows(Codes, _)
% ideal: by_hand(Codes, _)
% absent: call(
% absent: phrase(
rows(Codes, Rows) :- phrase(many(ended(sep_by(natural, char(0',)), char(0'\n)), Rows), Codes).

many(P, [X|Xs]) --> call(P, X), !, many(P, Xs).
many(_, []) --> [].
some(P, [X|Xs]) --> call(P, X), many(P, Xs).
after(Sep, P, X) --> call(Sep, _), call(P, X).
ended(P, End, X) --> call(P, X), call(End, _).
sep_by(P, Sep, [X|Xs]) --> call(P, X), many(after(Sep, P), Xs).
satisfy(Test, C) --> [C], { call(Test, C) }.
char(C, D) --> satisfy(==(C), D).
in_range(Lo, Hi, C) :- C >= Lo, C =< Hi.
natural(N) --> some(satisfy(in_range(0'0, 0'9)), Ds), { number_codes(N, Ds) }.

% by hand
by_hand(Codes, Rows) :- h_rows(Rows, Codes, []).
h_rows([[N|Ns]|Rs]) --> h_nat(N), h_more(Ns), "\n", !, h_rows(Rs).
h_rows([]) --> [].
h_more([N|Ns]) --> ",", h_nat(N), !, h_more(Ns).
h_more([]) --> [].
h_nat(N) --> [C], { C >= 0'0, C =< 0'9 }, h_digits(Ds), { number_codes(N, [C|Ds]) }.
h_digits([C|Ds]) --> [C], { C >= 0'0, C =< 0'9 }, !, h_digits(Ds).
h_digits([]) --> [].
