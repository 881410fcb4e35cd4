// Lets the target's clause index choose among many `=>` rules. Their translation tests an argument
// rule by rule. Once a call with that argument unbound is dealt with, unification does as well:
//
//     p(A) :- A == a, !, ...                    p(A) :- var(A), throw(...).
//     p(A) :- nonvar(A), A = f(X), !, ...       p(A) :- A = a, !, ...
//     p(A) :- throw(...).                       p(A) :- A = f(X), !, ...
//                                               p(A) :- throw(...).
#pragma once

#include "program/program.hpp"

namespace burnish {

// The predicate's own clauses, if they are no translation or too few to gain.
std::vector<Clause> indexed_clauses(Store& store, const Predicate& predicate);

}  // namespace burnish
