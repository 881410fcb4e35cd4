// A value of `shfr` as a Prolog conjunction.
#include <algorithm>

#include "analysis/domains/shfr.hpp"

namespace burnish {
namespace {

using sharing::Groups;
using sharing::VariableSet;

// Pools that hold more groups are described by the pairs that stay independent.
constexpr sharing::Budget printed_groups{.groups = 128};

void add_item(std::string& list, std::string_view separator, const std::string& item) {
  list.append(list.empty() ? "" : separator).append(item);
}

std::optional<Groups> all_groups(const sharing::Sharing& sharing, const VariableSet& named) {
  Groups groups = sharing.larger_groups();
  named.for_each([&](VariableId variable) {
    if (sharing.is_listed_alone(variable)) groups.emplace_back(variable);
  });
  for (const sharing::Pool& pool : sharing.pools()) {
    const auto unions = unions_of(pool.generators(), {}, printed_groups);
    if (!unions) return std::nullopt;
    sharing::append(groups, unions->groups);
  }
  return groups;
}

std::string mshare_text(const Groups& groups, VariableNames names) {
  std::vector<std::vector<VariableId>> rows;
  for (const VariableSet& group : groups) {
    std::vector<VariableId>& row = rows.emplace_back();
    group.for_each([&](VariableId variable) { row.push_back(variable); });
  }
  std::ranges::sort(rows);
  rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
  std::string text;
  for (const std::vector<VariableId>& row : rows) {
    std::string members;
    for (const VariableId variable : row) add_item(members, ",", names[variable]);
    add_item(text, ",", "[" + members + "]");
  }
  return "mshare([" + text + "])";
}

void add_independent_pairs(std::string& text, const sharing::Sharing& sharing,
                           const VariableSet& open, VariableNames names) {
  open.for_each([&](VariableId first) {
    (open - sharing.sharers(VariableSet(first))).for_each([&](VariableId second) {
      if (first < second) add_item(text, ", ", "indep(" + names[first] + "," + names[second] + ")");
    });
  });
}

}  // namespace

std::string Shfr::describe(const Value& value, VariableNames names) {
  std::string text;
  VariableSet named;
  for (VariableId variable = 0; variable < names.size(); ++variable) {
    named.insert(variable);
    const auto state = [&](const char* property) {
      add_item(text, ", ", property + ("(" + names[variable] + ")"));
    };
    if (value.ground.contains(variable)) {
      state("ground");
    } else if (value.is_free(variable)) {
      state("var");
    } else {
      if (value.nonvar.contains(variable)) state("nonvar");
      if (!value.nonlinear.contains(variable)) state("linear");
    }
  }
  const sharing::Sharing visible =
      value.sharing.renamed(named, [](const VariableSet& variables) { return variables; });
  if (const std::optional<Groups> groups = all_groups(visible, named); !groups) {
    add_independent_pairs(text, visible, named - value.ground, names);
  } else if (!groups->empty()) {
    add_item(text, ", ", mshare_text(*groups, names));
  }
  return text.empty() ? "true" : text;
}

}  // namespace burnish
