// The arguments of a procedure where every call has a new variable, read off the finished clauses.
#pragma once

#include "residual/procedure.hpp"

namespace burnish {

// By the name of a procedure, and then by argument.
using FreshArguments = std::unordered_map<Atom, std::vector<bool>>;

FreshArguments find_fresh_arguments(Residual& residual);

}  // namespace burnish
