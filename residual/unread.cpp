// Removes the results that no caller reads: arguments where every call has a variable that occurs
// nowhere else. Binding it cannot fail, so the procedure need not build its value.
//
//     split(L, _, S)        split(L, S)
//     split(L, [], L).      split([X|L], [X|P], S) :- split(L, P, S).
//     split(L, L).          split([_|L], S) :- split(L, S).
#include <algorithm>

#include "residual/passes.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

class UnreadResults {
 public:
  explicit UnreadResults(Residual& residual) : residual_(residual) {}

  void remove() {
    const std::unordered_set<Atom> fixed = procedures_with_fixed_arguments(residual_);
    for (Procedure& procedure : residual_.procedures) {
      is_read_[procedure.name].assign(procedure.rules.front().head.arity(),
                                      procedure.is_entry || fixed.contains(procedure.name));
      enqueue(procedure);
    }
    for (; !pending_.empty(); pending_.pop_front()) {
      is_pending_.erase(pending_.front());
      for (const Rule& clause : pending_.front()->rules) note_reads(clause);
    }
    residual_.global.results_unread += keep_arguments(residual_, std::move(is_read_));
  }

 private:
  void enqueue(Procedure& procedure) {
    if (is_pending_.insert(&procedure).second) pending_.push_back(&procedure);
  }

  void note_reads(const Rule& clause) {
    if (clause.body.is_true()) return;
    std::vector<std::size_t> mentions(clause.variable_count);
    const auto count = [&](Term term) {
      for_each_variable(term, [&](VariableId id) { ++mentions[id]; });
    };
    const std::vector<bool>& own = is_read_.at(clause.head.name());
    for (std::size_t i = 0; i < own.size(); ++i) {
      if (own[i]) count(clause.head.arg(i));
    }
    for_each_goal(clause.body, [&](const Goal& goal) {
      if (goal.term) std::ranges::for_each(goal.term.args(), count);
    });
    for_each_goal(clause.body, [&](const Goal& goal) {
      Procedure* callee = residual_.callee(goal);
      if (callee == nullptr) return;
      std::vector<bool>& is_read = is_read_.at(callee->name);
      for (std::size_t i = 0; i < is_read.size(); ++i) {
        const Term argument = goal.term.arg(i);
        if (is_read[i] || (argument.is_variable() && mentions[argument.variable_id()] == 1))
          continue;
        is_read[i] = true;
        enqueue(*callee);
      }
    });
  }

  Residual& residual_;
  std::unordered_map<Atom, std::vector<bool>> is_read_;
  std::deque<Procedure*> pending_;
  std::unordered_set<const Procedure*> is_pending_;
};

}  // namespace

void remove_unread_results(Residual& residual) { UnreadResults(residual).remove(); }

}  // namespace burnish
