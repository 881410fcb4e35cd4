// Starts by believing everything of every argument, and gives up what some call or clause does not
// bear out. So a counter that starts at 0 and only grows by 1 is found to be an integer.
#include <set>

#include "residual/knowledge.hpp"

namespace burnish {
namespace {

constexpr Facts every_fact =
    Facts::atom | Facts::integer | Facts::real | Facts::compound | Facts::list;

}  // namespace

class Signatures::Inference {
 public:
  Inference(Residual& residual, Signatures& result) : residual_(residual), result_(result) {
    for (std::size_t i = 0; i < residual.procedures.size(); ++i) {
      const Procedure& procedure = residual.procedures[i];
      const std::vector<Facts> all(procedure.rules.front().head.arity(), every_fact);
      Signature& signature = result.table_[procedure.name] = {all, all};
      if (procedure.is_entry) {
        signature.call = residual.entry_facts[procedure.source];
        signature.call.resize(all.size());
      }
      index_.emplace(procedure.name, i);
      pending_.insert(i);
    }
  }

  // In sweeps, so that a procedure with many callees is not walked again for each.
  void run() {
    for (std::size_t next = 0; !pending_.empty(); ++next) {
      const auto found = pending_.lower_bound(next);
      next = found == pending_.end() ? *pending_.begin() : *found;
      pending_.erase(next);
      Procedure& procedure = residual_.procedures[next];
      for (Rule& clause : procedure.rules) {
        Walk walk(*this, procedure, clause);
        if (walk.run() && walk.restrict(result_.table_.at(procedure.name).success, clause.head))
          pending_.insert(callers_[next].begin(), callers_[next].end());
      }
    }
  }

 private:
  class Walk final : public ClauseWalk {
   public:
    Walk(Inference& inference, const Procedure& procedure, Rule& walked)
        : ClauseWalk({inference.residual_, inference.result_, procedure, walked}),
          inference_(inference),
          caller_(inference.index_.at(procedure.name)) {}

    // Whether the arguments of `call` make it give something up.
    bool restrict(std::vector<Facts>& believed, Term call, Facts kept = every_fact) const {
      bool has_changed = false;
      for (std::size_t i = 0; i < believed.size(); ++i) {
        const Facts left = believed[i] & kept & of_term(call.arg(i));
        has_changed |= std::exchange(believed[i], left) != left;
      }
      return has_changed;
    }

   private:
    void enter(Goal& goal) override {
      if (goal.kind != Goal::Kind::meta_call) return note_call(goal, every_fact);
      // Others may run their goal later, when the bindings are gone.
      const bool runs_now = goal.term.is("findall", 3) || goal.term.is("catch", 3);
      for_each_goal(
          goal, [&](const Goal& part) { note_call(part, runs_now ? every_fact : Facts::none); });
    }

    void note_call(const Goal& goal, Facts kept) {
      const Procedure* callee = residual().callee(goal);
      if (callee == nullptr) return;
      const std::size_t index = inference_.index_.at(callee->name);
      inference_.callers_[index].insert(caller_);
      if (restrict(inference_.result_.table_.at(callee->name).call, goal.term, kept))
        inference_.pending_.insert(index);
    }

    Inference& inference_;
    std::size_t caller_;
  };

  Residual& residual_;
  Signatures& result_;
  std::unordered_map<Atom, std::size_t> index_;
  std::unordered_map<std::size_t, std::set<std::size_t>> callers_;
  std::set<std::size_t> pending_;
};

Signatures::Signatures(Residual& residual) { Inference(residual, *this).run(); }

}  // namespace burnish
