#include "analysis/domains/sharing/groups.hpp"

#include <algorithm>

namespace burnish::sharing {

void sort_distinct(Groups& groups) {
  std::sort(groups.begin(), groups.end());
  groups.erase(std::unique(groups.begin(), groups.end()), groups.end());
}

void append(Groups& groups, const Groups& more) {
  groups.insert(groups.end(), more.begin(), more.end());
}

VariableSet variables_in(const Groups& groups) {
  VariableSet variables;
  for (const VariableSet& group : groups) variables |= group;
  return variables;
}

Groups meeting(const Groups& groups, const VariableSet& variables) {
  Groups found;
  for (const VariableSet& group : groups) {
    if (group.meets(variables)) found.push_back(group);
  }
  return found;
}

void append_pairs(Groups& groups, const Groups& left, const Groups& right) {
  for (const VariableSet& first : left) {
    for (const VariableSet& second : right) groups.push_back(first | second);
  }
}

std::optional<Unions> unions_of(const Groups& parts, const VariableSet& exclusive,
                                const Budget& budget) {
  const std::size_t limit = budget.groups + parts.size();
  Unions unions;
  Groups& groups = unions.groups;
  groups.reserve(2 * parts.size());
  for (const VariableSet& part : parts) {
    const VariableSet barred = part & exclusive;
    for (std::size_t i = groups.size(); i-- > 0;) {
      if (groups[i].meets(barred)) continue;
      unions.overlap |= groups[i] & part;
      if (!part.is_within(groups[i])) groups.push_back(groups[i] | part);
    }
    groups.push_back(part);
    if (groups.size() > limit) sort_distinct(groups);
    if (groups.size() > limit) return std::nullopt;
  }
  sort_distinct(groups);
  return unions;
}

Pool::Pool(VariableSet singles, Groups generators) : singles_(std::move(singles)) {
  sort_distinct(generators);  // subsets first
  for (VariableSet& generator : generators) {
    if (!generator.has_several()) {
      singles_ |= generator;
    } else if (!generates(generator)) {
      larger_.push_back(std::move(generator));
    }
  }
  variables_ = singles_ | variables_in(larger_);
}

Groups Pool::generators() const {
  Groups all = larger_;
  singles_.for_each([&](VariableId variable) { all.emplace_back(variable); });
  return all;
}

VariableSet Pool::covered(const VariableSet& group) const {
  VariableSet found = group & singles_;
  for (const VariableSet& generator : larger_) {
    if (generator.is_within(group)) found |= generator;
  }
  return found;
}

void Pool::remove(const VariableSet& variables) {
  singles_ -= variables;
  std::erase_if(larger_, [&](const VariableSet& generator) { return generator.meets(variables); });
  variables_ = singles_ | variables_in(larger_);
}

}  // namespace burnish::sharing
