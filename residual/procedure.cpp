#include "residual/procedure.hpp"

#include <string>

#include "term/traverse.hpp"

namespace burnish {

Procedure& Residual::add(PredicateKey source) {
  // Source text is UTF-8, in which this byte never occurs.
  const Atom name = store.atom("\xFE" + std::to_string(names_made_++));
  index_.emplace(name, procedures.size());
  return procedures.emplace_back(Procedure{name, {}, source});
}

Procedure* Residual::callee(const Goal& goal) {
  if (goal.kind != Goal::Kind::call) return nullptr;
  const auto found = index_.find(goal.term.name());
  return found == index_.end() ? nullptr : &procedures[found->second];
}

void Residual::remove_unreached() {
  std::vector<bool> reached(procedures.size());
  std::vector<std::size_t> order;
  for (std::size_t entry = 0; entry < procedures.size(); ++entry) {
    if (!procedures[entry].is_entry) continue;
    std::vector<std::size_t> pending{entry};
    while (!pending.empty()) {
      const std::size_t next = pending.back();
      pending.pop_back();
      if (reached[next]) continue;
      reached[next] = true;
      order.push_back(next);
      std::vector<std::size_t> callees;
      for (const Rule& rule : procedures[next].rules) {
        for_each_goal(rule.body, [&](const Goal& goal) {
          const Procedure* called = callee(goal);
          if (called != nullptr && !called->is_entry) callees.push_back(index_.at(called->name));
        });
      }
      pending.insert(pending.end(), callees.rbegin(), callees.rend());
    }
  }
  std::deque<Procedure> kept;
  index_.clear();
  for (const std::size_t index : order) {
    index_.emplace(procedures[index].name, kept.size());
    kept.push_back(std::move(procedures[index]));
  }
  procedures = std::move(kept);
}

Term add_variable(Rule& rule, Atom name) {
  rule.variable_names.resize(rule.variable_count);
  rule.variable_names.push_back(name);
  return Term::variable(rule.variable_count++);
}

void renumber(Store& store, Rule& rule) {
  std::vector<Atom> old_names = std::exchange(rule.variable_names, {});
  old_names.resize(rule.variable_count);
  std::vector<Term> numbers(std::exchange(rule.variable_count, 0));
  const auto renumbered = [&](Term term) {
    return map_variables(store, term, [&](VariableId id) {
      if (!numbers[id]) numbers[id] = add_variable(rule, old_names[id]);
      return numbers[id];
    });
  };
  rule.head = renumbered(rule.head);
  map_terms(rule.body, renumbered);
}

void update_meta_calls(Store& store, Goal& body) {
  for_each_goal(body, [&](Goal& goal) {
    if (goal.kind == Goal::Kind::meta_call) goal.term = goal_to_term(store, goal);
  });
}

}  // namespace burnish
