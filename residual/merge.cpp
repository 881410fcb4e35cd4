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

Shape shape_of(Residual& residual, const Procedure& procedure) {
  Store& store = residual.store;
  const auto anonymous = [&](Term call) { return store.callable(atoms::dict, call.args()); };
  Shape shape;
  std::vector<Term> clauses;
  for (const Rule& rule : procedure.rules) {
    Goal body = rule.body;
    for_each_goal(body, [&](Goal& goal) {
      if (const Procedure* callee = residual.callee(goal)) {
        shape.callees.push_back(callee);
        goal.term = anonymous(goal.term);
      }
    });
    clauses.push_back(
        store.compound(atoms::neck, {anonymous(rule.head), goal_to_term(store, body)}));
  }
  // An entry has its own name and place in the file.
  shape.clauses = store.list(clauses, procedure.is_entry ? procedure.name : atoms::nil);
  return shape;
}

}  // namespace

void merge_equal_procedures(Residual& residual) {
  std::vector<Shape> shapes;
  std::unordered_map<const Procedure*, const Procedure*> representative;
  std::unordered_map<Term, const Procedure*> by_clauses;
  for (const Procedure& procedure : residual.procedures) {
    shapes.push_back(shape_of(residual, procedure));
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
    }
  }
}

}  // namespace burnish
