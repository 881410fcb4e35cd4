% A quasi quotation finds the variables of its clause by name.
% dialect: swi
% entry: greet(Who, Text)
% entry: word(List)
% query: greet(world, Text)
% query: greet(42, Text)
% query: word(List)
% present: {|string(Name, _mark)||Hello, {Name}{_mark} It's 100%. |}
% absent: twice(2
:- use_module(library(strings)).

greet(Who, Text-N) :- twice(2, N), text(Who, !, Text).

twice(X, Y) :- Y is 2 * X.

text(Name, _mark, Text) :- Text = {|string(Name, _mark)||Hello, {Name}{_mark} It's 100%. |}.

word(List) :- phrase(letters, List).

letters --> {|string||ab|}.
