#include "unfold/versions.hpp"

#include <algorithm>
#include <string>

#include "term/traverse.hpp"
#include "term/unify.hpp"

namespace burnish {
namespace {

// Source text is UTF-8, in which these bytes never occur.
constexpr char version_mark = '\xFF';
constexpr char untouched_mark = '\xFB';

}  // namespace

Term untouched(Store& store, std::size_t index) {
  return store.atom(untouched_mark + std::to_string(index));
}

bool is_untouched(Term value) {
  return value.is_atom() && value.name().text().starts_with(untouched_mark);
}

std::vector<Term> parameters_of(const GoalPattern& pattern) {
  return pattern.answer ? variables_of(pattern.answer) : numbered_variables(pattern.fresh.size());
}

PatternCall call_pattern(Store& store, Term general, Term goal, const VariableFacts& facts) {
  Canonical renamed = canonical(store, general);
  PatternCall call{{renamed.term}, std::move(renamed.variables)};
  std::unordered_map<VariableId, std::size_t> holders;
  if (general != goal) {
    call.arguments.clear();
    match(renamed.term, goal, call.arguments);
    for (const Term argument : call.arguments) {
      for_each_variable(argument, [&](VariableId id) { ++holders[id]; });
    }
  }
  for (const Term argument : call.arguments) {
    call.pattern.fresh.push_back(argument.is_variable() &&
                                 implies(facts.of(argument.variable_id()), Facts::fresh) &&
                                 (general == goal || holders[argument.variable_id()] == 1));
  }
  return call;
}

VersionId Versions::find_or_add(GoalPattern pattern, VersionId parent,
                                std::vector<Atom> variable_names) {
  if (!pattern.answer && !by_pattern_.contains(pattern) &&
      ++modes_of_goal_[pattern.goal] > max_modes_) {
    pattern.fresh.assign(pattern.fresh.size(), false);
  }
  const auto [place, added] = by_pattern_.try_emplace(pattern, versions_.size());
  if (added) {
    const Atom name = store_.atom(version_mark + std::to_string(place->second));
    variable_names.resize(std::max<std::size_t>(
        pattern.fresh.size(), pattern.answer ? pattern.answer.variable_limit() : 0));
    versions_.push_back({std::move(pattern), name, parent, std::move(variable_names)});
    by_name_.emplace(name, place->second);
    Version& version = versions_.back();
    version.depth = parent == no_version ? 0 : versions_[parent].depth + 1;
    auto& least = least_depths_.try_emplace(key_of(version.pattern.goal), UINT32_MAX).first->second;
    least = std::min(least, version.depth);
  }
  return place->second;
}

VersionId Versions::find(Atom name) const {
  const auto found = by_name_.find(name);
  return found == by_name_.end() ? no_version : found->second;
}

}  // namespace burnish
