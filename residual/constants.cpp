// Prolog builds a term each time that it runs a goal in which the term is written. Unfolding may
// write into a loop a table that the original only passed along, so this pass passes it along
// again.
//
//     loop([X|Xs]) :- get(X, Table), loop(Xs).             with Table written out
//     loop([X|Xs], T) :- get(X, T), loop(Xs, T).
#include <algorithm>

#include "residual/passes.hpp"
#include "term/traverse.hpp"
#include "unfold/versions.hpp"

namespace burnish {
namespace {

constexpr std::uint32_t smallest_passed = 24;
constexpr std::size_t max_passed = 4;

class ConstantPasser {
 public:
  explicit ConstantPasser(Residual& residual) : residual_(residual), store_(residual.store) {}

  void run() {
    find_procedures_in_loops();
    std::vector<Procedure*> pending;
    for (Procedure& procedure : residual_.procedures) {
      for_each_goal(procedure.rules.front().body, [&](const Goal& goal) {
        if (goal.kind != Goal::Kind::call && goal.kind != Goal::Kind::assign) return;
        for_each_subterm(goal.term, [&](Term part) {
          if (part != goal.term && is_large_constant(part) && need(procedure, part))
            pending.push_back(&procedure);
          return part == goal.term || !part.is_ground();
        });
      });
    }
    while (!pending.empty()) {
      const Procedure* callee = pending.back();
      pending.pop_back();
      for (Procedure* caller : callers_[callee]) {
        for (const Term constant : std::vector(constants_.at(callee))) {
          if (need(*caller, constant)) pending.push_back(caller);
        }
      }
    }
    for (Procedure& procedure : residual_.procedures) pass_constants(procedure);
  }

 private:
  static bool is_large_constant(Term term) {
    return term.is_ground() && term.size() >= smallest_passed;
  }

  // Those that are left when procedures without callers are taken away, again and again.
  void find_procedures_in_loops() {
    std::unordered_map<const Procedure*, std::vector<const Procedure*>> callees;
    for (Procedure& procedure : residual_.procedures) {
      for_each_goal(procedure.rules.front().body, [&](const Goal& goal) {
        const Procedure* callee = residual_.callee(goal);
        if (callee == nullptr) return;
        callees[&procedure].push_back(callee);
        callers_[callee].push_back(&procedure);
        ++calls_from_loops_[callee];
      });
    }
    std::vector<const Procedure*> outside;
    for (const Procedure& procedure : residual_.procedures) {
      if (calls_from_loops_[&procedure] == 0) outside.push_back(&procedure);
    }
    while (!outside.empty()) {
      const Procedure* procedure = outside.back();
      outside.pop_back();
      for (const Procedure* callee : callees[procedure]) {
        if (--calls_from_loops_[callee] == 0) outside.push_back(callee);
      }
    }
  }

  bool need(const Procedure& procedure, Term constant) {
    if (calls_from_loops_[&procedure] == 0 || procedure.rules.front().head.arity() >= max_arity)
      return false;
    std::vector<Term>& constants = constants_[&procedure];
    if (constants.size() == max_passed || std::ranges::count(constants, constant) > 0) return false;
    constants.push_back(constant);
    return true;
  }

  void pass_constants(Procedure& procedure) {
    Rule& rule = procedure.rules.front();
    const std::vector<Term> constants = constants_[&procedure];
    std::vector<Term> parameters;
    for (std::size_t i = 0; i < constants.size(); ++i)
      parameters.push_back(add_variable(rule, store_.atom("Table")));
    rule.head = add_arguments(store_, rule.head, parameters);
    if (procedure.meaning) {
      procedure.meaning =
          replace_argument(store_, procedure.meaning, 0,
                           add_arguments(store_, procedure.meaning.arg(0),
                                         std::vector<Term>(constants.size(), store_.atom("..."))));
    }
    for_each_goal(rule.body, [&](Goal& goal) {
      if (goal.kind != Goal::Kind::call && goal.kind != Goal::Kind::assign) return;
      if (const Procedure* callee = residual_.callee(goal))
        goal.term = add_arguments(store_, goal.term, constants_[callee]);
      if (constants.empty()) return;
      goal.term = rewrite(store_, goal.term, [&](Term part) -> Rewritten {
        const auto passed =
            part == goal.term ? constants.end() : std::ranges::find(constants, part);
        if (passed != constants.end()) return {parameters[passed - constants.begin()], false};
        return {part, part == goal.term || !part.is_ground()};
      });
    });
    update_meta_calls(store_, rule.body);
  }

  Residual& residual_;
  Store& store_;
  std::unordered_map<const Procedure*, std::vector<Procedure*>> callers_;
  std::unordered_map<const Procedure*, std::size_t> calls_from_loops_;
  std::unordered_map<const Procedure*, std::vector<Term>> constants_;
};

}  // namespace

void pass_large_constants(Residual& residual) { ConstantPasser(residual).run(); }

}  // namespace burnish
