#include "residual/procedure.hpp"

#include <algorithm>
#include <string>

#include "term/traverse.hpp"
#include "unfold/profit.hpp"

namespace burnish {

Procedure& Residual::add(PredicateKey source) {
  // Source text is UTF-8, in which this byte never occurs.
  const Atom name = store.atom("\xFE" + std::to_string(names_made_++));
  index_.emplace(name, procedures.size());
  return procedures.emplace_back(Procedure{name, {}, source});
}

bool Residual::adopt(Procedure procedure) {
  if (!index_.emplace(procedure.name, procedures.size()).second) return false;
  procedures.push_back(std::move(procedure));
  return true;
}

Procedure* Residual::callee(const Goal& goal) {
  if (goal.kind != Goal::Kind::call) return nullptr;
  const auto found = index_.find(goal.term.name());
  return found == index_.end() ? nullptr : &procedures[found->second];
}

std::optional<std::uint32_t> Residual::callee_index(const Goal& goal) const {
  const auto found = goal.kind == Goal::Kind::call ? index_.find(goal.term.name()) : index_.end();
  return found == index_.end() ? std::nullopt : std::optional<std::uint32_t>(found->second);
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
          const auto called = callee_index(goal);
          if (called && !procedures[*called].is_entry) callees.push_back(*called);
        });
      }
      pending.insert(pending.end(), callees.rbegin(), callees.rend());
    }
  }
  if (order.size() == procedures.size() && std::ranges::is_sorted(order)) return;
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
  rule.variable_names.reserve(rule.variable_count);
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

void map_calls(Residual& residual, const std::function<Term(Term)>& map) {
  for (Procedure& procedure : residual.procedures) {
    if (procedure.meaning)
      procedure.meaning =
          replace_argument(residual.store, procedure.meaning, 0, map(procedure.meaning.arg(0)));
    for (Rule& rule : procedure.rules) {
      rule.head = map(rule.head);
      for_each_goal(rule.body, [&](Goal& goal) {
        if (goal.kind == Goal::Kind::call) goal.term = map(goal.term);
      });
      update_meta_calls(residual.store, rule.body);
    }
  }
}

std::size_t size_of_code(const Residual& residual) {
  std::size_t size = 0;
  for (const Procedure& procedure : residual.procedures) {
    if (std::ranges::all_of(procedure.rules, [](const Rule& rule) { return rule.body.is_true(); }))
      continue;
    for (const Rule& rule : procedure.rules) {
      size += written_size(rule.head);
      // Each goal has an operator before it.
      for_each_goal(rule.body, [&](const Goal& goal) {
        if (goal.parts.empty() && !goal.is_true())
          size += 1 + (goal.term ? written_size(goal.term) : 1);
      });
    }
  }
  return size;
}

std::vector<Procedure*> callees_first(Residual& residual) {
  std::vector<Procedure*> order;
  std::unordered_set<const Procedure*> entered;
  std::vector<std::pair<Procedure*, bool>> pending;
  for (std::size_t i = residual.procedures.size(); i-- > 0;)
    pending.emplace_back(&residual.procedures[i], false);
  while (!pending.empty()) {
    const auto [procedure, is_finished] = pending.back();
    pending.pop_back();
    if (is_finished) order.push_back(procedure);
    if (is_finished || !entered.insert(procedure).second) continue;
    pending.emplace_back(procedure, true);
    for (const Rule& rule : procedure->rules) {
      for_each_goal(rule.body, [&](const Goal& goal) {
        if (Procedure* callee = residual.callee(goal)) pending.emplace_back(callee, false);
      });
    }
  }
  return order;
}

bool have_same_key(Term left, Term right) {
  if (left.is_variable() || right.is_variable()) return left.is_variable() && right.is_variable();
  return left == right || (left.is_compound() && right.is_compound() && same_functor(left, right));
}

bool is_indexed_with(Term general, Term special) {
  PairVisits visits;
  for (SmallVector<std::pair<Term, Term>> pending{{general, special}}; !pending.empty();) {
    const auto [wide, narrow] = pending.back();
    pending.pop_back();
    if (wide.is_variable() || wide == narrow || visits.is_repeat({wide, narrow})) continue;
    if (!have_same_key(wide, narrow)) return false;
    for (std::size_t i = 0; i < wide.arity(); ++i) pending.emplace_back(wide.arg(i), narrow.arg(i));
  }
  return true;
}

std::unordered_set<Atom> procedures_with_fixed_arguments(const Residual& residual) {
  std::unordered_set<Atom> fixed;
  for (const Procedure& procedure : residual.procedures) {
    for (const Rule& rule : procedure.rules) {
      for_each_goal(rule.body, [&](const Goal& goal) {
        if (goal.kind != Goal::Kind::meta_call || goal.term.is("findall", 3) ||
            goal.term.is("catch", 3))
          return;
        for (const Goal& part : goal.parts) {
          if (part.kind == Goal::Kind::call) fixed.insert(part.term.name());
        }
      });
    }
  }
  return fixed;
}

}  // namespace burnish
