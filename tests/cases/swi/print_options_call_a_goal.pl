% dialect: swi
% entry: p(X)
% query: p(1)
p(X) :- set_prolog_flag(print_write_options, [portray_goal(user:show)]), print(f(X)), nl.
show(X, _) :- integer(X), write(int(X)).
