// A clause that only calls a table of facts becomes facts itself, so that one index finds them.
//
//     kin(X) :- child(X).    kin(ann).        kin(bob).    kin(cy).    kin(ann).
//     child(bob).    child(cy).
#include <algorithm>

#include "residual/fresh_arguments.hpp"
#include "residual/passes.hpp"
#include "term/traverse.hpp"
#include "term/unify.hpp"

namespace burnish {
namespace {

// Nodes of the facts that may stand for one clause.
constexpr std::size_t max_size_of_copies = 48;

bool is_small_table(const Procedure& procedure) {
  return procedure.rules.size() <= max_size_of_copies / 2 &&
         std::ranges::all_of(procedure.rules, [](const Rule& rule) { return rule.body.is_true(); });
}

bool has_one_key(const Procedure& table, std::size_t index) {
  const Term first = table.rules.front().head.arg(index);
  return std::ranges::all_of(
      table.rules, [&](const Rule& fact) { return have_same_key(fact.head.arg(index), first); });
}

// Whether the indexes that chose among the table's facts will choose among their copies.
bool keeps_indexes(const Rule& clause, const std::vector<bool>& is_fresh, const Procedure& table) {
  const Term head = clause.head;
  const Term call = clause.body.term;
  if (head.arity() == 0 || call.arity() == 0 || head.arg(0) != call.arg(0)) return false;
  for (std::size_t i = 0; i < head.arity(); ++i) {
    // Matching the head might bind an alias of what the table is indexed on.
    const bool binds_nothing =
        head.arg(i).is_variable() && std::ranges::count(head.args(), head.arg(i)) == 1;
    if (!binds_nothing && !is_fresh[i]) return false;
  }
  for (std::size_t i = 0; i < call.arity(); ++i) {
    const bool is_passed_on =
        call.arg(i).is_variable() && std::ranges::count(head.args(), call.arg(i)) > 0;
    if (!is_passed_on && !has_one_key(table, i)) return false;
  }
  return true;
}

// The facts that stand for the clause, unless they would be large or leave a new choice point.
std::optional<std::vector<Rule>> copies_for(Residual& residual, const Procedure& procedure,
                                            const std::vector<bool>& is_fresh, std::size_t index) {
  const Rule& clause = procedure.rules[index];
  const Procedure* table = residual.callee(clause.body);
  if (table == nullptr || !is_small_table(*table)) return std::nullopt;
  const auto later = std::span(procedure.rules).subspan(index + 1);
  const bool leaves_choice = !later.empty() && is_indexed_with(later.back().head, clause.head);
  // Another index than the table's may have been what passed over the later clauses.
  const bool has_one_index = later.empty() || clause.head.arity() == 1;
  if (!leaves_choice && !(has_one_index && keeps_indexes(clause, is_fresh, *table)))
    return std::nullopt;

  Store& store = residual.store;
  std::vector<Rule> copies;
  std::size_t size = 0;
  for (const Rule& fact : table->rules) {
    Substitution bindings;
    const Unified unified =
        bindings.unify(clause.body.term, shift_variables(store, fact.head, clause.variable_count));
    if (unified == Unified::cyclic) return std::nullopt;
    if (unified == Unified::no) continue;
    Rule copy{bindings.resolve(store, clause.head), Goal::truth(), clause.variable_count,
              clause.variable_names};
    size += copy.head.size();
    if (size > max_size_of_copies) return std::nullopt;
    for (VariableId id = 0; id < fact.variable_count; ++id)
      add_variable(copy, fact.variable_names[id]);
    renumber(store, copy);
    copies.push_back(std::move(copy));
  }
  if (copies.empty()) return std::nullopt;
  return copies;
}

}  // namespace

void flatten_tables(Residual& residual) {
  const FreshArguments fresh = find_fresh_arguments(residual);
  for (Procedure* procedure : callees_first(residual)) {
    std::vector<std::optional<std::vector<Rule>>> copies;
    for (std::size_t i = 0; i < procedure->rules.size(); ++i)
      copies.push_back(copies_for(residual, *procedure, fresh.at(procedure->name), i));
    std::vector<Rule> rules;
    for (std::size_t i = 0; i < copies.size(); ++i) {
      if (std::optional<std::vector<Rule>>& facts = copies[i]) {
        std::ranges::move(*facts, std::back_inserter(rules));
        ++residual.global.tables_flattened;
      } else {
        rules.push_back(std::move(procedure->rules[i]));
      }
    }
    procedure->rules = std::move(rules);
  }
  residual.remove_unreached();
}

}  // namespace burnish
