% dialect: swi
% entry: p(X)
% query: p(X)
% present: p(X) :-
term_expansion(fact(Name, Value), Fact) :- Fact =.. [Name, Value].
q(1).
fact(q, 2).
p(X) :- q(X).
