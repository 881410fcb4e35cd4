// The writers of program/project.hpp and program/write_program.hpp, on several threads.
#pragma once

#include "program/project.hpp"
#include "term/workers.hpp"

namespace burnish {

std::string write_program(Store& store, const Program& program, std::string_view header_comment,
                          Workers& workers);
std::string write_merged(Store& store, const Project& project, std::string_view header_comment,
                         Workers& workers);
std::vector<ModuleText> write_modules(Store& store, const Project& project,
                                      std::string_view header_comment, Workers& workers);

}  // namespace burnish
