% dialect: swi
% entry: p(X)
% query: p(X)
:- forall(member(Flag - Value, [double_quotes - codes]), set_prolog_flag(Flag, Value)).
p(X) :- Text = "ab", ( is_list(Text) -> X = codes ; X = other ).
