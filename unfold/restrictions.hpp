// Which predicates may be unfolded. For any other, a call is emitted and the clauses are kept.
#pragma once

#include <string>
#include <unordered_map>
#include <unordered_set>

#include "assertions/table.hpp"
#include "program/program.hpp"

namespace burnish {

// SWI-Prolog compiles some calls of string/1 in line, and gives the others to the program's own
// clauses.
inline bool is_half_replaced(PredicateKey defined, Dialect dialect) {
  return dialect == Dialect::swi && defined.arity == 1 && defined.name.text() == "string";
}

// Libraries whose loading makes no goal be rewritten.
std::span<const std::string_view> quiet_libraries();

class Restrictions {
 public:
  Restrictions(const Program& program, const AssertionTable& assertions);

  bool may_unfold(PredicateKey key) const;
  // Completes "p/1 is kept as it is because ...". Empty where a declaration says it all.
  std::string reason(PredicateKey key) const;
  // Completes "the program is kept as it is because ...", or is empty.
  const std::string& program_reason() const { return program_reason_; }
  Span program_span() const { return program_span_; }
  // Whether the program adds or removes clauses of the predicate, which need not be declared.
  bool is_changed(PredicateKey key) const { return changed_.contains(key); }

  // Whether a library may rewrite goals as they load, as library(yall) does with lambdas.
  bool may_expand_goals() const { return may_expand_goals_; }

 private:
  void examine(const Item& item, const AssertionTable& assertions);

  const Program& program_;
  std::string program_reason_;
  Span program_span_;
  bool may_expand_goals_;
  bool sets_optimise_;
  std::unordered_map<PredicateKey, std::string> reasons_;
  std::unordered_set<PredicateKey> changed_;
};

}  // namespace burnish
