#include "analysis/guards.hpp"

#include <algorithm>

#include "term/traverse.hpp"

namespace burnish {

std::optional<Tests> Guards::of_condition(const Goal& goal) const {
  Tests tests;
  if (gather(goal, tests) != nullptr) return std::nullopt;
  return tests;
}

std::optional<Tests> Guards::before_cut(const Goal& goal) const {
  Tests tests;
  const Goal* next = gather(goal, tests);
  if (next == nullptr || next->kind != Goal::Kind::cut) return std::nullopt;
  return tests;
}

std::optional<Tests> Guards::of_rule(const Rule& rule) const {
  std::optional<Tests> tests = before_cut(rule.body);
  if (!tests || !is_most_general(rule.head)) return std::nullopt;
  const std::span<const Term> arguments = rule.head.args();
  bool are_about_arguments = true;
  for (Term& test : *tests) {
    test = map_variables(store_, test, [&](VariableId id) {
      const auto argument = std::ranges::find(arguments, Term::variable(id));
      are_about_arguments = are_about_arguments && argument != arguments.end();
      return Term::variable(static_cast<VariableId>(argument - arguments.begin()));
    });
  }
  return are_about_arguments ? tests : std::nullopt;
}

const Goal* Guards::gather(const Goal& goal, Tests& tests) const {
  struct Rest {
    const Goal* next;
    const Goal* end;
  };
  SmallVector<Rest> pending{{&goal, &goal + 1}};
  while (!pending.empty()) {
    if (pending.back().next == pending.back().end) {
      pending.pop_back();
      continue;
    }
    const Goal& next = *pending.back().next++;
    if (next.kind == Goal::Kind::conjunction) {
      pending.push_back({next.parts.data(), next.parts.data() + next.parts.size()});
    } else if (is_test(next)) {
      tests.push_back(next.term);
    } else {
      return &next;
    }
  }
  return nullptr;
}

bool Guards::is_test(const Goal& goal) const {
  if (goal.kind != Goal::Kind::call || source_.defines(key_of(goal.term))) return false;
  const Properties known = assertions_.properties(goal.term, NoFacts());
  return known.eval && known.binds_nothing && known.sideff_free;
}

}  // namespace burnish
