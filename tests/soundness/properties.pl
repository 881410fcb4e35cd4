% What the properties in a described pattern mean, for real terms. Terms may be cyclic.
:- module(properties, [prepared/3, satisfies/3, holds/1]).
:- set_module(base(system)).
:- use_module(library(lists), [member/2, append/3, nth1/3]).
:- use_module(library(apply), [maplist/3]).

% Sharing sets come to name places, since two arguments may turn out to be the same term.
prepared(Variables, (First, Second), Prepared) =>
    prepared(Variables, First, Left),
    prepared(Variables, Second, Right),
    Prepared = (Left, Right).
prepared(Variables, mshare(Sets), Prepared) =>
    maplist(places(Variables), Sets, Places),
    Prepared = sharing(Variables, Places).
prepared(_, Property, Prepared) => Prepared = Property.

% The places of the terms that hold one of the variables.
places(Terms, Variables, Places) :-
    findall(Place, ( nth1(Place, Terms, Term), \+ holds(indep(Variables, Term)) ), Places).

% Prepared properties speak of Variables, which stand for Terms. Their other variables name subterms.
satisfies(Terms, Variables, Properties) :-
    \+ \+ ( copy_term_nat(Terms, Variables),
            term_variables(Variables, Unbound),
            matches(Properties),
            is_most_general_term(Unbound),
            meets(Properties) ).

matches((First, Second)) => matches(First), matches(Second).
matches(Term = Shape) => Term = Shape.
matches(_) => true.

meets((First, Second)) => meets(First), meets(Second).
meets(_ = _) => true.
meets(Property) => holds(Property).

% A property that is not listed here is an error.
holds(true) => true.
holds(fail) => fail.
holds((First, Second)) => holds(First), holds(Second).
holds((First ; Second)) => ( holds(First) -> true ; holds(Second) ).
holds(Left == Right) => Left == Right.
holds(var(Term)) => var(Term).
holds(nonvar(Term)) => nonvar(Term).
holds(ground(Term)) => ground(Term).
holds(atomic(Term)) => atomic(Term).
holds(atom(Term)) => atom(Term).
holds(number(Term)) => number(Term).
holds(integer(Term)) => integer(Term).
holds(float(Term)) => float(Term).
holds(compound(Term)) => compound(Term).
holds(list(Term)) => is_list(Term).
holds(list(Term, Type)) =>
    is_list(Term),
    forall(member(Element, Term), ( Property =.. [Type, Element], holds(Property) )).
holds(covered(Part, Whole)) =>
    term_variables(Whole, Variables),
    term_variables(Whole-Part, All),
    Variables == All.
holds(indep(Left, Right)) =>
    term_variables(Left, Some),
    term_variables(Right, Others),
    append(Some, Others, Both),
    is_most_general_term(Both).
holds(sharing(Terms, Sets)) =>
    term_variables(Terms, Variables),
    forall(member(Variable, Variables),
           ( places(Terms, Variable, Places), memberchk(Places, Sets) )).
holds(linear(Term)) =>
    term_variables(Term, Variables),
    length(Variables, Count),
    at_most([Term], Count).

% At most so many occurrences of variables. A cyclic term is walked breadth first, to find them all.
at_most([], _) => true.
at_most([Term|Rest], Count), var(Term) => succ(Left, Count), at_most(Rest, Left).
at_most([Term|Rest], Count), ground(Term) => at_most(Rest, Count).
at_most([Term|Rest], Count) =>
    compound_name_arguments(Term, _, Arguments),
    ( acyclic_term(Term) -> append(Arguments, Rest, Next) ; append(Rest, Arguments, Next) ),
    at_most(Next, Count).
