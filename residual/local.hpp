// The passes that work within one clause or one predicate.
#pragma once

#include "residual/procedure.hpp"

namespace burnish {

class Signatures;

// On procedures of one rule: makes if-then-else of the guarded clauses that no index helps.
void make_conditionals(Residual& residual, Rule& rule);
// On any rule.
void simplify_conditions(Residual& residual, Rule& rule);

// On clauses: infers the types of arguments, and runs the passes below.
void polish_clauses(Residual& residual);

void join_arithmetic(Residual& residual, const Signatures& types, const Procedure& procedure,
                     Rule& clause);
void split_off_increments(Residual& residual, const Signatures& types, const Procedure& procedure,
                          Rule& clause);

// By variable, in the head and the body. Of a variable within a large shared term it tells only
// that there are several.
std::vector<std::size_t> count_occurrences(const Rule& rule);

}  // namespace burnish
