// A loop that only walks to the end of a list need not run if the list is known to be proper. Where
// that is not known, SWI-Prolog's is_list/1 finds out in a third of the time.
//
//     last_is([], X, X).
//     last_is([_|T], X, Y) :- last_is(T, X, Y).
//
//     last_is(L, A, B)        ( is_list(L) -> A = B ; last_is(L, A, B) )
#include <algorithm>

#include "residual/knowledge.hpp"
#include "residual/passes.hpp"
#include "term/traverse.hpp"
#include "unfold/control.hpp"

namespace burnish {
namespace {

bool only_steps_on(const Rule& clause, Store& store) {
  const Term head = clause.head;
  if (head.arity() == 0 || !head.arg(0).is_cons() || clause.body.kind != Goal::Kind::call)
    return false;
  const Term element = head.arg(0).arg(0);
  const Term next = replace_argument(store, head, 0, head.arg(0).arg(1));
  return clause.body.term == next && is_most_general(next) && element.is_variable() &&
         !occurs_in(element, next);
}

// The clause for the empty list, if the procedure is such a loop.
const Rule* end_of_walk(const Procedure& procedure, Store& store) {
  if (procedure.rules.size() != 2) return nullptr;
  for (std::size_t i = 0; i < 2; ++i) {
    const Rule& end = procedure.rules[i];
    if (only_steps_on(procedure.rules[1 - i], store) && end.head.arg(0) == atoms::nil) return &end;
  }
  return nullptr;
}

// What a call does once it has come to the end.
Goal at_end(Store& store, Rule& caller, const Goal& call, const Rule& end) {
  const Term last_call = replace_argument(store, call.term, 0, atoms::nil);
  if (!end.body.is_true() && end.body.kind != Goal::Kind::cut) return Goal::call(last_call);
  const Term head = shift_variables(store, end.head, caller.variable_count);
  for (VariableId id = 0; id < end.variable_count; ++id) add_variable(caller);
  return {Goal::Kind::unify, store.compound(atoms::equals, {last_call, head})};
}

using Ends = std::unordered_map<const Procedure*, const Rule*>;

class WalkSkipper final : public ClauseWalk {
 public:
  WalkSkipper(const ClauseContext& context, const Ends& ends) : ClauseWalk(context), ends_(ends) {}

  void skip() {
    run();
    for (const auto& [call, is_known] : calls_) {
      Goal skipped = at_end(store(), clause(), *call, *ends_.at(residual().callee(*call)));
      if (!is_known) {
        Goal test = Goal::call(store().compound("is_list", {call->term.arg(0)}));
        test.traits = {.harmless = true, .semidet = true, .test = true, .builtin = true};
        skipped = make_conditional(std::move(test), std::move(skipped), *call);
      }
      *call = std::move(skipped);
      ++residual().global.walks_skipped;
    }
    if (!calls_.empty()) simplify_unifications(residual(), clause());
  }

 private:
  void enter(Goal& goal) override {
    if (goal.kind == Goal::Kind::meta_call)
      for_each_goal(goal, [&](const Goal& part) { in_meta_calls_.insert(&part); });
    if (!ends_.contains(residual().callee(goal)) || in_meta_calls_.contains(&goal)) return;
    const Term list = goal.term.arg(0);
    const bool is_known = implies(of_term(list), Facts::list);
    if (is_known || (may_test() && !is_fresh(list))) calls_.emplace_back(&goal, is_known);
  }

  // A program that defines is_list/1 has no assertion about the builtin.
  bool may_test() const {
    const std::optional<Origin> origin = residual().assertions.origin({store().atom("is_list"), 1});
    return store().dialect() == Dialect::swi && origin && *origin != Origin::user;
  }

  const Ends& ends_;
  std::unordered_set<const Goal*> in_meta_calls_;
  std::vector<std::pair<Goal*, bool>> calls_;  // and whether the list is known to be proper
};

}  // namespace

void skip_list_walks(Residual& residual) {
  Ends ends;
  for (const Procedure& procedure : residual.procedures) {
    if (const Rule* end = end_of_walk(procedure, residual.store)) ends.emplace(&procedure, end);
  }
  if (ends.empty()) return;
  const Signatures types(residual);
  for (Procedure& procedure : residual.procedures) {
    if (ends.contains(&procedure)) continue;
    for (Rule& clause : procedure.rules)
      WalkSkipper({residual, types, procedure, clause}, ends).skip();
  }
  residual.remove_unreached();
}

}  // namespace burnish
