// What op/3 and set_prolog_flag/2 do to the way text is read.
#pragma once

#include "syntax/settings.hpp"

namespace burnish::loading {

// Follows op(Priority, Type, Names) for text that is read in `module`. Gives false where the system
// would raise an error.
bool define_operators(Term goal, Atom module, SyntaxSettings& syntax);

bool is_reading_flag(Term flag);
// Gives false for a value that the reader does not know.
bool set_reading_flag(Term flag, Term value, SyntaxSettings& syntax);

}  // namespace burnish::loading
