// Starts by taking every argument but those of the entries for fresh, and gives up what some call
// does not bear out.
#include "residual/fresh_arguments.hpp"

#include "term/traverse.hpp"

namespace burnish {
namespace {

using Kind = Goal::Kind;

class FreshnessInference {
 public:
  explicit FreshnessInference(Residual& residual) : residual_(residual) {}

  FreshArguments run() {
    for (const Procedure& procedure : residual_.procedures) {
      fresh_[procedure.name].assign(procedure.rules.front().head.arity(), !procedure.is_entry);
      enqueue(procedure);
    }
    for (; !pending_.empty(); pending_.pop_front()) {
      is_pending_.erase(pending_.front());
      for (const Rule& clause : pending_.front()->rules) {
        if (clause.body.is_true()) continue;
        enter(clause);
        walk(clause.body);
      }
    }
    return std::move(fresh_);
  }

 private:
  void enqueue(const Procedure& procedure) {
    if (is_pending_.insert(&procedure).second) pending_.push_back(&procedure);
  }

  // A variable that the head has once, within a fresh argument, is as good as new: the caller
  // cannot touch it before the clause ends.
  void enter(const Rule& clause) {
    mentions_.assign(clause.variable_count, 0);
    trail_.clear();
    mention(clause.head);
    for (std::size_t& count : mentions_) count = count > 1 ? 1 : 0;
    const std::vector<bool>& is_fresh = fresh_.at(clause.head.name());
    for (std::size_t i = 0; i < is_fresh.size(); ++i) {
      if (!is_fresh[i]) mention(clause.head.arg(i));
    }
  }

  void walk(const Goal& goal) {
    if (goal.term) mention(goal.term);
    if (const Procedure* callee = residual_.callee(goal)) note_call(*callee, goal.term);
    const bool is_conditional = goal.kind == Kind::if_then_else || goal.kind == Kind::soft_if;
    const std::size_t start = trail_.size();
    std::vector<VariableId> in_branches;
    for (std::size_t i = 0; i < goal.parts.size(); ++i) {
      walk(goal.parts[i]);
      if (goal.kind != Kind::disjunction && !(is_conditional && i == 1)) continue;
      for (; trail_.size() > start; trail_.pop_back()) {
        if (--mentions_[trail_.back()] == 0) in_branches.push_back(trail_.back());
      }
    }
    for (const VariableId id : in_branches) mention(Term::variable(id));
  }

  void mention(Term term) {
    const auto note = [&](VariableId id) {
      ++mentions_[id];
      trail_.push_back(id);
    };
    for_each_variable(term, note);
    // The walk over a large term may pass over a repeated part.
    if (term.size() > unrecorded_visits) for_each_variable(term, note);
  }

  void note_call(const Procedure& callee, Term call) {
    std::vector<bool>& is_fresh = fresh_.at(callee.name);
    for (std::size_t i = 0; i < is_fresh.size(); ++i) {
      const Term argument = call.arg(i);
      if (!is_fresh[i] || (argument.is_variable() && mentions_[argument.variable_id()] == 1))
        continue;
      is_fresh[i] = false;
      enqueue(callee);
    }
  }

  Residual& residual_;
  FreshArguments fresh_;
  std::deque<const Procedure*> pending_;
  std::unordered_set<const Procedure*> is_pending_;
  std::vector<std::size_t> mentions_;  // by variable: on the way to the present goal, and in it
  std::vector<VariableId> trail_;
};

}  // namespace

FreshArguments find_fresh_arguments(Residual& residual) {
  return FreshnessInference(residual).run();
}

}  // namespace burnish
