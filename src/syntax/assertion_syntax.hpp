// How assertions are told from other directives, and the operators that they are written with:
//
//   :- trust comp Head : Condition + Properties.      trust(comp(+(:(Head, Condition),
//   Properties)))
//   :- trust success Head : Condition => Facts.       trust(success(=>(:(Head, Condition), Facts)))
//   :- entry Goal : Condition.
//   :- regtype Name/1.
#pragma once

#include <string_view>

#include "syntax/operators.hpp"

namespace burnish {

void add_assertion_operators(Store& store, OperatorTable& operators);

// Whether a directive that starts with this word may be an assertion.
bool is_assertion_keyword(std::string_view word);
// Whether a whole sentence, `:-` included, has the outline of an assertion.
bool is_assertion(Term sentence);

}  // namespace burnish
