// The pattern domain: for each subterm its principal functor, mode and basic type, which subterms
// are identical, and which may share variables.
#pragma once

#include <string>
#include <unordered_map>

#include "analysis/domain.hpp"
#include "analysis/domains/pattern/packer.hpp"
#include "term/store.hpp"

namespace burnish {

class PatternDomain {
 public:
  using Value = pattern::Value;
  static constexpr Equations equations = Equations::once;

  explicit PatternDomain(Store& store) : store_(&store) {}

  static Value initial() { return {}; }
  static std::size_t hash(const Value& value);
  Facts facts(const Value& value, VariableId variable) const;
  std::string describe(const Value& value, VariableNames names) const;
  std::size_t widenings() const { return packer_.losses(); }

  bool join(Value& value, const Value& other);
  void widen(Value& value, const Value& previous);
  bool unify(Value& value, Term left, Term right);
  void instantiate(Value& value, Variables variables);
  bool assume(Value& value, VariableId variable, Facts known);
  bool relate(Value& value, Relation relation, Term left, Term right);
  void forget(Value& value, Variables variables);
  Value project(const Value& value, Variables arguments);
  bool extend(Value& value, Variables arguments, const Value& success);
  static void encode(const Value& value, ArchiveWriter& writer);
  static Value decode(ArchiveReader& reader, VariableId arity);

 private:
  bool nil_is_atom() const { return store_->dialect() != Dialect::swi; }
  void load(const Value& value);
  Value packed();
  pattern::Index root(VariableId variable);
  pattern::Indices roots(Variables variables);
  // Adds a term to the graph, in about `budget` nodes at most.
  pattern::Index add(Term term, std::uint32_t budget);
  pattern::Index add_summary(Term term);

  Store* store_;
  std::unordered_map<Term, pattern::Type> summary_types_;
  // The value at work. These are members only so that their memory serves again.
  pattern::Graph graph_;
  pattern::Indices roots_;
  pattern::Packer packer_;
};

}  // namespace burnish
