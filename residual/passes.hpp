// The clean-up passes. `clean_up` lists them in their order.
#pragma once

#include "residual/procedure.hpp"

namespace burnish {

// Turns what `collect` gave into plain clauses.
void clean_up(Residual& residual, bool keep_loops);

// Its two halves. Within the first, `reanalyse` may change procedures and tell that it has, and
// they are then simplified again, a few times at most.
void simplify_procedures(Residual& residual, const std::function<bool()>& reanalyse);
void make_clauses(Residual& residual, bool keep_loops);

// On procedures of one rule.
void inline_procedures(Residual& residual);

void put_indexed_argument_first(Residual& residual);
void pass_large_constants(Residual& residual);
void give_entries_their_loops(Residual& residual);
void lower_to_clauses(Residual& residual);

// On clauses. It may make a loop without effects end.
void fuse_conjunctions(Residual& residual);

// On clauses.
void defer_functor_checks(Residual& residual);
void remove_unused_arguments(Residual& residual);
void remove_unread_results(Residual& residual);
void flatten_tables(Residual& residual);
void skip_list_walks(Residual& residual);
void factor_clauses(Residual& residual);

// Takes from the procedures the arguments that are not marked. Gives how many procedures lost any.
std::size_t keep_arguments(Residual& residual, std::unordered_map<Atom, std::vector<bool>> marks);

// On either.
enum class Form : std::uint8_t { rules, clauses };
void merge_equal_procedures(Residual& residual, Form form);

// On any rule.
void hoist_assignments(Goal& goal);
void evaluate_into_results(Store& store, Rule& rule);
void simplify_unifications(Residual& residual, Rule& rule);
// False if the clause can never match.
bool fold_unifications_into_head(Store& store, Rule& clause);
void reuse_matched_terms(Store& store, Rule& clause);
void share_repeated_terms(Store& store, Rule& clause);
// Adds procedures, whose clauses may need it again.
void cut_into_pieces(Residual& residual, const Procedure& procedure, Rule& clause);
void shield_from_compiler(Store& store, Rule& clause);

// Makes a call of a builtin `true`, `fail` or a unification, if the facts decide it.
void evaluate_builtin(Residual& residual, Goal& call, const VariableFacts& facts);

}  // namespace burnish
