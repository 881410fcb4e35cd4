// The passes that work within one clause or one predicate.
#pragma once

#include "residual/procedure.hpp"

namespace burnish {

class Signatures;

struct ClauseContext {
  Residual& residual;
  const Signatures& types;
  const Procedure& procedure;
  Rule& clause;
};

// On procedures of one rule: makes if-then-else of the guarded clauses that no index helps.
void make_conditionals(Residual& residual, Rule& rule);
// On any rule.
void simplify_conditions(Residual& residual, Rule& rule);

// On clauses: infers the types of arguments, and runs the passes below.
void polish_clauses(Residual& residual);

void commit_in_clauses(Residual& residual, const Signatures& types, Procedure& procedure);
void merge_neighbours(Residual& residual, Procedure& procedure);
void expand_builtins(const ClauseContext& context);
void commit_in_disjunctions(const ClauseContext& context);
void reuse_known_terms(const ClauseContext& context);
void decide_known_tests(const ClauseContext& context);
void remove_flags(Residual& residual, Rule& clause);
void join_unifications(Residual& residual, Rule& clause);
void join_arithmetic(const ClauseContext& context);
void cheapen_tests(const ClauseContext& context);
void split_off_increments(const ClauseContext& context);

// A call of a builtin that leaves no choice point, and of one that binds nothing either.
Goal builtin_goal(Term call);
Goal test_goal(Term call);

// By variable, in the head and the body. A large term may have a variable more often than it is
// counted, but not without being counted.
std::vector<std::size_t> count_occurrences(const Rule& rule);

}  // namespace burnish
