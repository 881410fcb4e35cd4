// Gives a predicate of `=>` rules plain clauses with the same meaning.
//
//     len([], N) => N = 0.       len(A, N) :- nonvar(A), A = [], !, N = 0.
//     len([_|T], N) => ...       len(A, N) :- nonvar(A), A = [_|T], !, ...
//                                len(A, B) :- throw(error(existence_error(matching_rule, ...
//
// The tests bind only variables of the rule, so they wake no goal of the caller's.
#pragma once

#include <string_view>

#include "program/program.hpp"

namespace burnish::loading {

// Replaces the predicate's clauses. Or leaves them, and says why, to complete the sentence "p/1 is
// kept as it is because ...".
std::string_view translate_rules(Store& store, const Program& program, Predicate& predicate);

}  // namespace burnish::loading
