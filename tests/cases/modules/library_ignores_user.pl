% A library's goal must not reach the predicate of that name in user.
% dialect: swi
% entry: t(X)
% query: t(X)
must_be(_, _) :- write(mine).
t(X) :- meta_options([Name]>>(Name == a), [a(b)], X).
