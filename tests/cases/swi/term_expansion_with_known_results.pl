% dialect: swi
% entry: p(X, Y)
% entry: size(N)
% query: p(X, Y)
% query: size(N)
% present: size(3)
upper(Name, Upper) :- upcase_atom(Name, Upper).
term_expansion(colour(Name), [hue(Name), (shout(X) :- loud(Upper, X))]) :- upper(Name, Upper).
hue(black).
colour(red).
colour(green).
loud(X, X).
p(X, Y) :- hue(X), shout(Y).
size(N) :- N is 1 + 2.
