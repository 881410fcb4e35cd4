#pragma once

#include <initializer_list>
#include <string_view>

#include "program/program.hpp"

namespace burnish {

// Whether a directive or a clause may set one of these Prolog flags.
bool sets_flag(const Program& program, std::initializer_list<std::string_view> names);

}  // namespace burnish
