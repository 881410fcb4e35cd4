:- module(counter, [tick/1, ticks/2, watch/2]).

tick(State) :- arg(1, State, N0), N is N0 + 1, nb_setarg(1, State, N).
ticks(count(N), N).
watch(X, Tag) :- put_attr(X, counter, Tag).
attr_unify_hook(Tag, Value) :- report(Tag, Value).
report(Tag, Value) :- writeln(Tag = Value).
