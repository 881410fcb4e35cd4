// Makes one procedure of those whose clauses are the same, given that their callees are. All start
// out as equal if their clauses look alike, and classes are split until the callees agree too.
#include <map>

#include "residual/passes.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

struct Shape {
  Term clauses;  // with one name for all procedures
  std::vector<const Procedure*> callees;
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
  if (const Procedure* callee = residual.callee(goal)) {
    shape.callees.push_back(callee);
    term = anonymous(store, term);
  } else if (goal.kind == Goal::Kind::meta_call) {
    Goal hollow = goal;
    for (Goal& part : hollow.parts) part = {Goal::Kind::cut, Term(), {}, part.argument};
    term = goal_to_term(store, hollow);
  }
  std::vector<Term> parts{Term::small_integer(kind), term};
  for (const Goal& part : goal.parts) parts.push_back(encode(residual, part, form, shape));
  return store.compound(atoms::comma, parts);
}

Shape shape_of(Residual& residual, const Procedure& procedure, Form form) {
  Store& store = residual.store;
  Shape shape;
  std::vector<Term> clauses;
  for (const Rule& rule : procedure.rules) {
    clauses.push_back(store.compound(
        atoms::neck, {anonymous(store, rule.head), encode(residual, rule.body, form, shape)}));
  }
  // An entry has its own name and place in the file.
  shape.clauses = store.list(clauses, procedure.is_entry ? procedure.name : atoms::nil);
  return shape;
}

}  // namespace

void merge_equal_procedures(Residual& residual, Form form) {
  std::vector<Shape> shapes;
  std::unordered_map<const Procedure*, const Procedure*> representative;
  std::unordered_map<Term, const Procedure*> by_clauses;
  for (const Procedure& procedure : residual.procedures) {
    shapes.push_back(shape_of(residual, procedure, form));
    representative[&procedure] =
        by_clauses.try_emplace(shapes.back().clauses, &procedure).first->second;
  }
  for (std::size_t classes = by_clauses.size(); classes < shapes.size();) {
    std::map<std::vector<const Procedure*>, const Procedure*> by_callees;
    std::unordered_map<const Procedure*, const Procedure*> refined;
    for (std::size_t i = 0; i < shapes.size(); ++i) {
      const Procedure* procedure = &residual.procedures[i];
      std::vector<const Procedure*> signature{representative.at(procedure)};
      for (const Procedure* callee : shapes[i].callees)
        signature.push_back(representative.at(callee));
      refined[procedure] = by_callees.try_emplace(std::move(signature), procedure).first->second;
    }
    representative = std::move(refined);
    if (std::exchange(classes, by_callees.size()) == by_callees.size()) break;
  }
  for (Procedure& procedure : residual.procedures) {
    for (Rule& rule : procedure.rules) {
      for_each_goal(rule.body, [&](Goal& goal) {
        if (const Procedure* callee = residual.callee(goal)) {
          goal.term = residual.store.callable(representative.at(callee)->name, goal.term.args());
        }
      });
      update_meta_calls(residual.store, rule.body);
    }
  }
  residual.remove_unreached();
}

}  // namespace burnish
