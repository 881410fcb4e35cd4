// A program's own clauses as definitions.
//
// A goal that is known where it is passed becomes a part of a meta_call. So does a closure, with
// new variables for the arguments that it lacks: the part of maplist(p(A), L) is p(A, _). These
// definitions are therefore for analysis, not for writing back. A predicate that is not plain, such
// as a dynamic one, gets a last rule that may answer anything.
#pragma once

#include <unordered_map>

#include "analysis/analysis.hpp"
#include "program/program.hpp"

namespace burnish {

class ProgramSource final : public DefinitionSource {
 public:
  // The arguments must outlive the source.
  ProgramSource(Store& store, const Program& program, const AssertionTable& assertions)
      : store_(store), program_(program), assertions_(assertions) {}

  bool defines(PredicateKey predicate) const override;
  // Rule i is clause i.
  const Definition& define(PredicateKey predicate, std::span<const Facts> arguments) override;

 private:
  Rule rule_of(const Clause& clause);
  Rule open_rule(PredicateKey predicate);
  void expose_goals(Goal& call, VariableId& variable_count);
  std::vector<ArgumentUse> argument_uses(PredicateKey predicate) const;
  Term called_goal(Term argument, ArgumentUse use, VariableId& variable_count);

  Store& store_;
  const Program& program_;
  const AssertionTable& assertions_;
  std::unordered_map<PredicateKey, Definition> definitions_;
};

}  // namespace burnish
