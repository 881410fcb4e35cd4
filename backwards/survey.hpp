// The procedures that questions have reached so far, and their outlooks. An outlook settles most
// questions with no analysis: either nothing below has a need, or some need cannot be met.
#pragma once

#include <deque>

#include "analysis/program_source.hpp"
#include "backwards/features.hpp"
#include "backwards/reduce.hpp"

namespace burnish {

class Survey {
 public:
  Survey(Store& store, const Program& program, const AssertionTable& assertions, Features& features,
         std::function<bool(PredicateKey)> is_fixed = {});
  Survey(const Survey&) = delete;
  Survey& operator=(const Survey&) = delete;

  // Null unless a call means exactly the predicate's clauses.
  const Surveyed* of_predicate(PredicateKey key);
  // With one clause, whose arguments are the body's variables. They must be numbered from 0.
  const Surveyed& of_body(Term body);

 private:
  Surveyed* find(PredicateKey key);
  Surveyed& add(std::uint32_t arity);
  void read_rules(Surveyed& procedure);
  void survey(Surveyed& root);
  void settle(std::span<Surveyed* const> component, Aspect aspect);

  ReductionContext context_;
  Features& features_;
  ProgramSource source_;
  std::function<bool(PredicateKey)> is_fixed_;
  std::deque<Surveyed> procedures_;
  std::unordered_map<PredicateKey, Surveyed*> by_key_;
  std::unordered_map<Term, Surveyed*> by_body_;
};

// Whether the aspect of a call depends on points within the callee.
bool is_entered(const Action& leaf, Aspect aspect);
// What a point or a call needs besides that.
Term own_need(Store& store, const Action& leaf, Aspect aspect);

// A goal whose arguments are the variables 0, 1, ...
Term general_goal(Store& store, PredicateKey key);

}  // namespace burnish
