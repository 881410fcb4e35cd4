#include "unfold/reflection.hpp"

#include <algorithm>

#include "program/goal.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

bool survives_compilation(Term body) {
  bool survives = true;
  for_each_subterm(body, [&](Term goal) {
    const bool compares =
        goal.is(atoms::equals, 2) || goal.is(atoms::identical, 2) || goal.is("\\==", 2);
    if (!goal.is_callable() || goal.is(atoms::colon, 2) || goal.is(atoms::bar, 2) ||
        (goal.is(atoms::comma, 2) && goal.arg(0).is(atoms::comma, 2)) ||
        (compares && goal.arg(1).is_variable() && !goal.arg(0).is_variable())) {
      survives = false;
    }
    return survives && is_control_construct(goal);
  });
  return survives;
}

}  // namespace

std::optional<Predicate> clause_facts(Store& store, const Program& program,
                                      const Predicate& predicate, bool may_expand_goals) {
  if (predicate.has_rules) return std::nullopt;
  Predicate facts{{store.atom("clause"), 2}};
  for (Clause clause : predicate.clauses) {
    const Term sentence = program.items[clause.item].sentence.term;
    // The clause's own body may be linked.
    clause.body = sentence.is(atoms::neck, 2) ? sentence.arg(1) : Term(atoms::truth);
    // A library may rewrite goals as they load, and leading unifications are moved into the head.
    const bool may_be_rewritten = (may_expand_goals && clause.body != atoms::truth) ||
                                  operands(clause.body, atoms::comma).front().is(atoms::equals, 2);
    if (sentence.is(atoms::grammar_neck, 2) || sentence.is(atoms::colon, 2) || may_be_rewritten ||
        !survives_compilation(clause.body))
      return std::nullopt;
    clause.head = store.compound(facts.key.name, {clause.head, clause.body});
    clause.body = atoms::truth;
    facts.clauses.push_back(clause);
  }
  return facts;
}

}  // namespace burnish
