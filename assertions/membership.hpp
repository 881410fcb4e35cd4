// Whether a partly known term is certain to have a type.
#pragma once

#include "assertions/types.hpp"

namespace burnish {

bool is_certainly_ground(Term term, const VariableFacts& variables);

// True only if it has the type for every value of its variables that meets their facts.
bool has_type(Term term, Type type, const TypeTable& types, const VariableFacts& variables);

}  // namespace burnish
