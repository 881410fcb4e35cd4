// Passes that change how a procedure is called.
#include <algorithm>

#include "residual/passes.hpp"
#include "term/traverse.hpp"

namespace burnish {

// Every Prolog indexes on the first argument.
void put_indexed_argument_first(Residual& residual) {
  std::unordered_map<Atom, std::ptrdiff_t> positions;
  for (const Procedure& procedure : residual.procedures) {
    const Rule& rule = procedure.rules.front();
    if (procedure.is_entry || rule.body.kind != Goal::Kind::selection) continue;
    const auto indexed = std::ranges::find(rule.head.args(), rule.body.term);
    if (indexed != rule.head.args().end())
      positions.emplace(procedure.name, indexed - rule.head.args().begin());
  }
  for (const Atom fixed : procedures_with_fixed_arguments(residual)) positions.erase(fixed);
  map_calls(residual, [&](Term call) {
    const auto found = positions.find(call.name());
    if (found == positions.end()) return call;
    std::vector<Term> args(call.args().begin(), call.args().end());
    std::rotate(args.begin(), args.begin() + found->second, args.begin() + found->second + 1);
    return residual.store.compound(call.name(), args);
  });
}

// The first argument must stay the first, for its index.
//
//     app(X, Y, Z) :- app_1(X, Z, Y).       app_1 takes the name of app, and its order.
void give_entries_their_loops(Residual& residual) {
  const std::unordered_set<Atom> fixed = procedures_with_fixed_arguments(residual);
  std::unordered_map<Atom, std::vector<std::size_t>> orders;
  for (Procedure& entry : residual.procedures) {
    const Rule& rule = entry.rules.front();
    Procedure* callee = entry.is_entry ? residual.callee(rule.body) : nullptr;
    if (callee == nullptr || callee->is_entry || !is_most_general(rule.head)) continue;
    const std::span<const Term> given = rule.head.args();
    const std::span<const Term> passed = rule.body.term.args();
    const bool is_same = std::ranges::equal(given, passed);
    if (entry.qualifies_arguments && (!is_same || callee->source != entry.source)) continue;
    if (!is_same) {
      if (!std::ranges::is_permutation(given, passed) || given[0] != passed[0] ||
          fixed.contains(callee->name))
        continue;
      for (const Term variable : given)
        orders[callee->name].push_back(std::ranges::find(passed, variable) - passed.begin());
    }
    entry.is_entry = false;
    callee->is_entry = true;
    callee->source = entry.source;
    callee->qualifies_arguments = entry.qualifies_arguments;
    ++residual.global.wrappers_removed;
  }
  residual.remove_unreached();
  if (orders.empty()) return;
  map_calls(residual, [&](Term call) {
    const auto order = orders.find(call.name());
    if (order == orders.end()) return call;
    std::vector<Term> args;
    for (const std::size_t index : order->second) args.push_back(call.arg(index));
    return residual.store.compound(call.name(), args);
  });
}

std::size_t keep_arguments(Residual& residual, std::unordered_map<Atom, std::vector<bool>> marks) {
  std::erase_if(marks,
                [](const auto& kept) { return std::ranges::count(kept.second, false) == 0; });
  if (marks.empty()) return 0;
  map_calls(residual, [&](Term call) {
    const auto kept = marks.find(call.name());
    if (kept == marks.end()) return call;
    std::vector<Term> args;
    for (std::size_t i = 0; i < call.arity(); ++i) {
      if (kept->second[i]) args.push_back(call.arg(i));
    }
    return residual.store.callable(call.name(), args);
  });
  // A variable may now be new where a test or a unification meets it.
  for (Procedure& procedure : residual.procedures) {
    for (Rule& clause : procedure.rules) {
      bool has_changed = marks.contains(procedure.name);
      for_each_goal(clause.body, [&](const Goal& goal) {
        has_changed |= goal.kind == Goal::Kind::call && marks.contains(goal.term.name());
      });
      if (has_changed) simplify_unifications(residual, clause);
    }
  }
  return marks.size();
}

}  // namespace burnish
