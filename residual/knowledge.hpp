// The types of a clause's variables at each of its goals, and of each procedure's arguments. They
// are inferred from the finished clauses, so they hold whatever other passes have merged or moved.
#pragma once

#include "residual/local.hpp"

namespace burnish {

// What holds of each argument at every call of a procedure, and after every success.
class Signatures {
 public:
  explicit Signatures(Residual& residual);

  std::span<const Facts> at_call(Atom procedure) const { return table_.at(procedure).call; }
  std::span<const Facts> at_success(Atom procedure) const { return table_.at(procedure).success; }

 private:
  class Inference;
  struct Signature {
    std::vector<Facts> call;
    std::vector<Facts> success;
  };
  std::unordered_map<Atom, Signature> table_;
};

// A walk over one clause in the order in which it runs. A pass derives from it.
class ClauseWalk : public VariableFacts {
 public:
  explicit ClauseWalk(const ClauseContext& context);

  // False if the clause cannot succeed.
  bool run() { return walk(clause_.body); }

  Facts of(VariableId variable) const final {
    return variable < facts_.size() ? facts_[variable] : Facts::fresh;
  }
  Facts of_term(Term term) const;
  bool is_fresh(Term term) const { return of_term(term) == Facts::fresh; }

 protected:
  // Before a goal runs. It may be replaced, and the walk goes on into what is there then.
  virtual void enter(Goal& /*goal*/) {}
  // After a goal that has succeeded.
  virtual void leave(Goal& /*goal*/) {}
  // Around goals whose bindings may be undone, or never be made.
  virtual void open_branch() {}
  virtual void close_branch() {}
  // At the start of the else branch.
  virtual void after_failure_of(const Goal& /*condition*/) {}

  Residual& residual() const { return residual_; }
  Store& store() const { return residual_.store; }
  Rule& clause() const { return clause_; }
  void learn(Term term, Facts facts);

 private:
  using Changes = std::vector<std::pair<VariableId, Facts>>;

  bool walk(Goal& goal);
  bool walk_choice(Goal& goal);
  void learn_from_call(const Goal& goal);
  void mention(Term term);
  void set(VariableId variable, Facts facts);
  // Gives the facts that it takes back, each variable once.
  Changes undo(std::size_t mark);

  Residual& residual_;
  const Signatures& types_;
  Rule& clause_;
  std::vector<Facts> facts_;
  Changes trail_;
};

}  // namespace burnish
