// What a call of format/2 or its like may run of the program.
#pragma once

#include "term/term.hpp"

namespace burnish {

enum class FormatCalls {
  nothing,
  arguments,  // through `~@`
  anything,   // through the option portray_goal/1 of `~W`
};

FormatCalls calls_of_format(Term format, Term arguments);

}  // namespace burnish
