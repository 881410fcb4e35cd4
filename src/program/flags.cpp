#include "program/flags.hpp"

#include <algorithm>

#include "program/linked_names.hpp"
#include "term/traverse.hpp"

namespace burnish {

bool sets_flag(const Program& program, std::initializer_list<std::string_view> names) {
  const auto sets_one = [&](Term goal) {
    if (!goal.is("set_prolog_flag", 2)) return false;
    const Term flag = innermost(Atom(), goal.arg(0)).goal;
    return flag.is_atom() && std::ranges::count(names, flag.name().text()) > 0;
  };
  return std::ranges::any_of(
      program.items, [&](const Item& item) { return has_subterm(item.sentence.term, sets_one); });
}

}  // namespace burnish
