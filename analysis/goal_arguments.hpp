// The goals that a call of a program's clause runs through its arguments.
//
// A goal that is known where it is passed becomes a part of a meta_call. So does a closure, with
// new variables for the arguments that it lacks: the part of maplist(p(A), L) is p(A, _). So do a
// grammar body, the body of a lambda and the body of a clause that is asserted. What is left names
// its predicates at run time only.
#pragma once

#include <vector>

#include "analysis/goal_resolver.hpp"
#include "assertions/table.hpp"
#include "program/goal.hpp"
#include "program/program.hpp"

namespace burnish {

class GoalArguments {
 public:
  // With a resolver, each goal is also replaced by what it means in its module.
  GoalArguments(Store& store, const Program& program, const AssertionTable& assertions,
                const GoalResolver* resolver = nullptr)
      : store_(store), program_(program), assertions_(assertions), resolver_(resolver) {}

  // Makes meta-calls of the calls within a body. Numbers new variables from `variable_count`, and
  // raises it. In a transparent body, the goals that are passed on may belong to any module.
  void expose(Goal& body, VariableId& variable_count, bool is_transparent = false) const;
  // The arguments through which a described goal may call something that is in none of its parts.
  std::vector<Term> hidden(Term goal) const;
  // By argument, or empty if all are data.
  std::vector<ArgumentUse> uses(Term goal) const;

 private:
  void expose_call(Goal& call, VariableId& variable_count) const;
  void expose_in_modules(Goal& body, VariableId& variable_count, bool is_transparent) const;
  Term in_place(Term call, VariableId& variable_count) const;
  Term called_goal(Term argument, ArgumentUse use, VariableId& variable_count) const;

  Store& store_;
  const Program& program_;
  const AssertionTable& assertions_;
  const GoalResolver* resolver_;
};

// Without any `Module:`.
Term unqualified(Term term);
// Numbers them from `variable_count`, and raises it.
std::vector<Term> new_variables(std::uint32_t count, VariableId& variable_count);

}  // namespace burnish
