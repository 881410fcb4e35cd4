// The program's own term_expansion and goal_expansion clauses, and what they may rewrite.
#pragma once

#include <vector>

#include "program/program.hpp"

namespace burnish {

bool is_expansion_hook(PredicateKey key);

struct ExpansionHook {
  bool rewrites_goals = false;  // or else sentences
  Term pattern;                 // its first argument
  Term result;
  Clause clause;
};
std::vector<ExpansionHook> expansion_hooks(const Program& program);

// What a hook of sentences would give for this one if it succeeded, as far as its head tells. No
// term if it cannot apply.
Term expansion_of(Store& store, const ExpansionHook& hook, Term sentence);
// Whether a hook of goals may apply anywhere in a body. Any argument may be a goal or a closure.
bool may_rewrite_goal(Store& store, const ExpansionHook& hook, Term body);
// Whether a hook of either kind may apply to a clause.
bool may_rewrite_clause(Store& store, const ExpansionHook& hook, Term clause);

}  // namespace burnish
