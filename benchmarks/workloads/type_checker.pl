% Checks a term against declared algebraic types with parameters.
% entry: is_index(Term)
% setup: findall(node(node(leaf, I-some([a, b]), leaf), I-none, node(leaf, 0-some([c]), leaf)), between(1, 150, I), Term)
% bench: is_index(Term)
% ideal: by_hand(Term)
% query: is_index([leaf, _])
% query: is_index([node(leaf, 1-some([2]), leaf)])
% query: is_index([])
is_index(Term) :- has_type(list(tree(pair(integer, maybe(list(atom))))), Term).

type(list(T), [[], [T|list(T)]]).
type(tree(T), [leaf, node(tree(T), T, tree(T))]).
type(pair(K, V), [K-V]).
type(maybe(T), [none, some(T)]).

has_type(integer, X) :- !, integer(X).
has_type(atom, X) :- !, atom(X).
has_type(Type, X) :-
    nonvar(X),
    type(Type, Constructors),
    member(Constructor, Constructors),
    functor(Constructor, Name, Arity),
    functor(X, Name, Arity),
    !,
    Constructor =.. [_|Types],
    X =.. [_|Arguments],
    have_types(Types, Arguments).

have_types([], []).
have_types([T|Ts], [X|Xs]) :- has_type(T, X), have_types(Ts, Xs).

% by hand
by_hand(X) :- nonvar(X), ( X = [T|Ts] -> h_tree(T), by_hand(Ts) ; X = [] ).
h_tree(X) :-
    nonvar(X),
    ( X = node(L, P, R) -> h_tree(L), nonvar(P), P = K-V, integer(K), h_maybe(V), h_tree(R) ; X = leaf ).
h_maybe(X) :- nonvar(X), ( X = some(L) -> h_atoms(L) ; X = none ).
h_atoms(X) :- nonvar(X), ( X = [A|As] -> atom(A), h_atoms(As) ; X = [] ).
