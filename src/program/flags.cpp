#include "program/flags.hpp"

#include <algorithm>

#include "program/linked_names.hpp"
#include "term/traverse.hpp"

namespace burnish {

std::optional<FlagSetting> flag_setting(Term goal) {
  if (!goal.is_callable()) return std::nullopt;
  const std::string_view name = goal.name().text();
  if (name != "set_prolog_flag" && name != "create_prolog_flag") return std::nullopt;
  FlagSetting setting;
  if (goal.arity() > 0) {
    const Term flag = innermost(Atom(), goal.arg(0)).goal;
    if (flag.is_atom()) setting.flag = flag;
  }
  if (goal.arity() > 1) setting.value = goal.arg(1);
  return setting;
}

bool sets_flag(const Program& program, std::initializer_list<std::string_view> names) {
  const auto sets_one = [&](Term goal) {
    const std::optional<FlagSetting> setting = flag_setting(goal);
    return setting &&
           (!setting->flag || std::ranges::count(names, setting->flag.name().text()) > 0);
  };
  return std::ranges::any_of(
      program.items, [&](const Item& item) { return has_subterm(item.sentence.term, sets_one); });
}

}  // namespace burnish
