#pragma once

#include "program/project.hpp"
#include "term/workers.hpp"

namespace burnish {

// As in program/project.hpp, with the texts written side by side.
std::vector<ModuleText> write_modules(Store& store, const Project& project,
                                      std::string_view header_comment, Workers& workers);

}  // namespace burnish
