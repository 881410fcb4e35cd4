// Set-sharing with freeness, linearity and nonvar, for finite and cyclic terms.
//
// No group is dropped as redundant for pair-sharing, since freeness and ==/2 can tell it from its
// subsets. Where groups would outgrow the budget, they are pooled: see sharing/groups.hpp.
#pragma once

#include <string>

#include "analysis/domain.hpp"
#include "analysis/domains/sharing/state.hpp"

namespace burnish {

class Shfr {
 public:
  using Value = sharing::State;
  static constexpr Equations equations = Equations::once;

  Shfr() = default;
  explicit Shfr(sharing::Budget budget) : budget_(budget) {}

  static Value initial() { return {}; }
  static std::size_t hash(const Value& value);
  static Facts facts(const Value& value, VariableId variable);
  static std::string describe(const Value& value, VariableNames names);
  std::size_t widenings() const { return budget_.overruns; }

  static bool join(Value& value, const Value& other);
  void widen(Value& value, const Value& previous);
  bool unify(Value& value, Term left, Term right);
  void instantiate(Value& value, Variables variables);
  bool assume(Value& value, VariableId variable, Facts facts) const;
  bool relate(Value& value, Relation relation, Term left, Term right);
  bool cover(Value& value, Term part, Term whole);
  void forget(Value& value, Variables variables) const;
  Value project(const Value& value, Variables arguments) const;
  bool extend(Value& value, Variables arguments, const Value& success);
  static void encode(const Value& value, ArchiveWriter& writer);
  static Value decode(ArchiveReader& reader, VariableId arity);

 private:
  bool settle_and_fit(Value& value);
  bool identify(Value& value, VariableId variable, Term term);

  sharing::Budget budget_;
};

}  // namespace burnish
