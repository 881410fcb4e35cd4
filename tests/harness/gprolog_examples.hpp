// The example programs that come with GNU Prolog, read from the installed package.
#pragma once

#include <set>
#include <string>

#include "cli/scratch.hpp"

namespace burnish {

// Returns the names of the programs. Each includes common.pl, which includes the text `hook` for
// all that depends on the system: get_count/1 and get_cpu_time/1.
std::set<std::string> copy_gprolog_examples(const ScratchFolder& scratch, std::string_view hook);

}  // namespace burnish
