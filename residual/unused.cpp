// Removes the arguments that a procedure only passes on to places where they are not used either.
//
//     len([_|T], Mode, N) :- len(T, Mode, M), ...        len([_|T], N) :- len(T, M), ...
#include <algorithm>

#include "residual/passes.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

class UnusedArguments {
 public:
  explicit UnusedArguments(Residual& residual) : residual_(residual) {}

  void remove() {
    const std::unordered_set<Atom> fixed = procedures_with_fixed_arguments(residual_);
    for (const Procedure& procedure : residual_.procedures) {
      const bool is_fixed = procedure.is_entry || fixed.contains(procedure.name);
      is_used_[procedure.name].assign(procedure.rules.front().head.arity(), is_fixed);
    }
    // Callers come first, so going backwards settles most of it in one round.
    for (bool has_changed = true; has_changed;) {
      has_changed = false;
      for (std::size_t i = residual_.procedures.size(); i-- > 0;) {
        for (const Rule& clause : residual_.procedures[i].rules)
          has_changed = note_uses(clause) || has_changed;
      }
    }
    keep_arguments(residual_, std::move(is_used_));
  }

 private:
  bool note_uses(const Rule& clause) {
    std::vector<std::size_t> mentions(clause.variable_count);
    const auto count = [&](Term term) {
      for_each_variable(term, [&](VariableId id) { ++mentions[id]; });
    };
    std::ranges::for_each(clause.head.args(), count);
    for_each_goal(clause.body, [&](const Goal& goal) {
      const bool is_own = residual_.callee(goal) != nullptr;
      for (std::size_t i = 0; goal.term && i < goal.term.arity(); ++i) {
        if (!is_own || is_used_.at(goal.term.name())[i]) count(goal.term.arg(i));
      }
    });
    bool has_changed = false;
    std::vector<bool>& is_used = is_used_.at(clause.head.name());
    for (std::size_t i = 0; i < is_used.size(); ++i) {
      const Term parameter = clause.head.arg(i);
      if (is_used[i] || (parameter.is_variable() && mentions[parameter.variable_id()] == 1))
        continue;
      is_used[i] = true;
      has_changed = true;
    }
    return has_changed;
  }

  Residual& residual_;
  std::unordered_map<Atom, std::vector<bool>> is_used_;
};

}  // namespace

void remove_unused_arguments(Residual& residual) { UnusedArguments(residual).remove(); }

}  // namespace burnish
