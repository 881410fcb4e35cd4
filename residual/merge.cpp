// Makes one procedure of those whose clauses are the same, given that their callees are. All start
// out as equal if their clauses look alike, and classes are split until the callees agree too.
#include "residual/passes.hpp"
#include "residual/refinement.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

struct Shape {
  Term clauses;  // with one name for all procedures
  std::vector<std::uint32_t> callees;
};

Term anonymous(Store& store, Term call) { return store.callable(atoms::dict, call.args()); }

// The goal as a term that also shows what a plain body would not.
Term encode(Residual& residual, const Goal& goal, Form form, Shape& shape) {
  Store& store = residual.store;
  auto kind = static_cast<std::int64_t>(
      form == Form::clauses && is_unification(goal) ? Goal::Kind::unify : goal.kind);
  if (form == Form::rules) {
    const Traits& traits = goal.traits;
    for (const bool trait : {traits.harmless, traits.semidet, traits.test, traits.dead_end})
      kind = 2 * kind + (trait ? 1 : 0);
  }
  Term term = goal.term ? goal.term : atoms::nil;
  if (const auto callee = residual.callee_index(goal)) {
    shape.callees.push_back(*callee);
    term = anonymous(store, term);
  } else if (goal.kind == Goal::Kind::meta_call) {
    Goal hollow = goal;
    for (Goal& part : hollow.parts) part = {Goal::Kind::cut, Term(), {}, part.argument};
    term = goal_to_term(store, hollow);
  }
  SmallVector<Term> parts{Term::small_integer(kind), term};
  for (const Goal& part : goal.parts) parts.push_back(encode(residual, part, form, shape));
  return store.compound(atoms::comma, std::span(parts.data(), parts.size()));
}

Shape shape_of(Residual& residual, const Procedure& procedure, Form form) {
  Store& store = residual.store;
  Shape shape;
  std::vector<Term> clauses;
  for (const Rule& rule : procedure.rules) {
    clauses.push_back(store.compound(
        atoms::neck, {anonymous(store, rule.head), encode(residual, rule.body, form, shape)}));
  }
  shape.clauses = store.list(clauses);
  return shape;
}

}  // namespace

void merge_equal_procedures(Residual& residual, Form form) {
  std::vector<std::uint32_t> classes;
  std::vector<std::vector<std::uint32_t>> callees;
  std::unordered_map<Term, std::uint32_t> by_clauses;
  for (const Procedure& procedure : residual.procedures) {
    // An entry has its own name and place in the file.
    Shape shape = procedure.is_entry ? Shape{procedure.name} : shape_of(residual, procedure, form);
    classes.push_back(by_clauses.try_emplace(shape.clauses, by_clauses.size()).first->second);
    callees.push_back(std::move(shape.callees));
  }
  const std::vector<std::uint32_t> firsts = refine_classes(std::move(classes), callees);
  for (Procedure& procedure : residual.procedures) {
    for (Rule& rule : procedure.rules) {
      for_each_goal(rule.body, [&](Goal& goal) {
        const auto callee = residual.callee_index(goal);
        if (!callee || firsts[*callee] == *callee) return;
        goal.term =
            residual.store.callable(residual.procedures[firsts[*callee]].name, goal.term.args());
      });
      update_meta_calls(residual.store, rule.body);
    }
  }
  residual.remove_unreached();
}

}  // namespace burnish
