// A program as UTF-8 text that loads as its items do.
#pragma once

#include <string>
#include <string_view>

#include "program/program.hpp"

namespace burnish {

// `header_comment` is plain lines, without `%`, and may be empty.
std::string write_program(Store& store, const Program& program, std::string_view header_comment);

}  // namespace burnish
