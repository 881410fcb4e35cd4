% Random instances of a goal that meet a condition of the assertion language.
:- module(instances, [instance/3, binding/2]).

% Fails if none is found.
instance(Module, Goal, Condition) :-
    term_variables(Goal, Variables),
    between(1, 20, _),
    Shared = [_, _],
    steer(Condition, Module, Shared),
    maplist(maybe_bind(Shared), Variables),
    holds(Condition, Module),
    !.

% A unification that binds one of the goal's variables.
binding(Goal, Variable = Value) :-
    term_variables(Goal, Variables),
    random_member(Variable, Variables),
    exclude(==(Variable), Variables, Others),
    findall(Part, ( sub_term(Part, Goal), atomic(Part) ), Constants),
    (   maybe(0.2), random_member(Value, Others) -> true
    ;   maybe(0.6), random_member(Value, [a, b, 1, []|Constants]) -> true
    ;   any_term([_, _], Value)
    ).

maybe_bind(Shared, Term) :- var(Term), maybe(0.6), !, any_term(Shared, Term).
maybe_bind(_, _).

any_term(Shared, Term) :-
    Shared = [X, Y],
    random_member(Drawn,
                  [X, X, Y, 0, 0, 1, 2, 3, -1, 1.5, 1.0e308, a, a, b, z, "text", 1+2, 1/0, X+1,
                   f(X), f(a), g(X, Y), s(z), s(s(z)), s(X), [], [], [a], [1], [X], [X, Y], [X, X],
                   [a, b, a], [2, 0, 1], [1, 1], [1, a], [0.5, 2], [1, X], [a|X], [1|a], [f(a), b],
                   [[1], [2, 3]], [a-1, b-2], l(a), l(X), n(l(1), l(2)), n(l(a), X), leaf,
                   node(leaf, 1, leaf), node(node(leaf, 0, leaf), 2, leaf), node(leaf, a, leaf),
                   node(X, 1, leaf), true, fail, write(w), same]),
    Term = Drawn.

% Binds variables so that one alternative of the condition is likely to hold.
steer((A, B), Module, Shared) :- !, steer(A, Module, Shared), steer(B, Module, Shared).
steer((A ; B), Module, Shared) :- !, random_member(One, [A, B]), steer(One, Module, Shared).
steer(Test, Module, Shared) :-
    term_variables(Test, Variables),
    between(1, 60, _),
    ( holds(Test, Module) -> true ; maplist(any_term(Shared), Variables), holds(Test, Module) ),
    !.
steer(_, _, _).

holds((A, B), Module) :- !, holds(A, Module), holds(B, Module).
holds((A ; B), Module) :- !, ( holds(A, Module) -> true ; holds(B, Module) ).
holds(term(_), _) :- !.
holds(list(List), _) :- !, is_list(List).
holds(list(List, Type), Module) :- !,
    is_list(List),
    forall(member(Element, List), has_type(Type, Element, Module)).
holds(structure(Term), _) :- !, compound(Term).
holds(order(Term), _) :- !, atom(Term), memberchk(Term, [<, =, >]).
holds(Test, _) :- Test =.. [Name, Term], expression_type(Name, Term, Check), !, ground(Term), Check.
holds(Test, _) :- predicate_property(system:Test, built_in), !, Test.
% A regular type accepts a term without binding it.
holds(Test, Module) :- copy_term(Test, Copy), once(Module:Copy), Copy =@= Test.

has_type(list(Type), Term, Module) :- !, holds(list(Term, Type), Module).
has_type(Name, Term, Module) :- Test =.. [Name, Term], holds(Test, Module).

expression_type(arithexpr, Term, expression(Term, number, [+, /])).
expression_type(arithexp, Term, expression(Term, number, [+, /])).
expression_type(intexpr, Term, expression(Term, integer, [+])).
expression_type(safe_intexpr, Term, expression(Term, integer, [+])).
expression_type(safe_expr, Term, ( number(Term) ; expression(Term, integer, [+]) )).

expression(Term, Leaf, _) :- call(Leaf, Term), !.
expression(Term, Leaf, Operators) :-
    Term =.. [Operator, Left, Right],
    memberchk(Operator, Operators),
    expression(Left, Leaf, Operators),
    expression(Right, Leaf, Operators).
