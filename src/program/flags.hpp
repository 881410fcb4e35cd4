#pragma once

#include <initializer_list>
#include <optional>
#include <string_view>

#include "program/program.hpp"

namespace burnish {

struct FlagSetting {
  Term flag;   // an atom, or null if the program computes it
  Term value;  // null if a closure gets it later
};
// What a goal or a closure of set_prolog_flag/2 or create_prolog_flag/3 sets.
std::optional<FlagSetting> flag_setting(Term goal);

// Whether a directive or a clause may set one of these Prolog flags.
bool sets_flag(const Program& program, std::initializer_list<std::string_view> names);

}  // namespace burnish
