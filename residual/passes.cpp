#include "residual/passes.hpp"

#include "residual/local.hpp"
#include "unfold/control.hpp"

namespace burnish {
namespace {

constexpr int max_reanalyses = 3;

void simplify_rules(Residual& residual) {
  for (Procedure& procedure : residual.procedures) {
    for (Rule& rule : procedure.rules) {
      simplify_unifications(residual, rule);
      simplify_conditions(residual, rule);
      make_conditionals(residual, rule);
    }
  }
}

void finish_clauses(Residual& residual) {
  Store& store = residual.store;
  for (std::size_t next = 0; next < residual.procedures.size();) {
    Procedure& procedure = residual.procedures[next++];
    for (Rule& clause : procedure.rules) {
      reuse_matched_terms(store, clause);
      share_repeated_terms(store, clause);
      cut_into_pieces(residual, procedure, clause);
      shield_from_compiler(store, clause);
      renumber(store, clause);
    }
  }
}

}  // namespace

void clean_up(Residual& residual, bool keep_loops) {
  simplify_procedures(residual, [] { return false; });
  make_clauses(residual, keep_loops);
}

// Reanalysis keeps each procedure's answers, so no pass here may change what its arguments mean.
void simplify_procedures(Residual& residual, const std::function<bool()>& reanalyse) {
  int reanalyses = 0;
  do {
    residual.remove_unreached();
    simplify_rules(residual);
    merge_equal_procedures(residual, Form::rules);
    inline_procedures(residual);
  } while (reanalyses++ < max_reanalyses && reanalyse());
}

void make_clauses(Residual& residual, bool keep_loops) {
  put_indexed_argument_first(residual);
  pass_large_constants(residual);
  give_entries_their_loops(residual);
  lower_to_clauses(residual);
  if (!keep_loops) fuse_conjunctions(residual);
  remove_unread_results(residual);
  remove_unused_arguments(residual);
  flatten_tables(residual);
  skip_list_walks(residual);
  factor_clauses(residual);
  polish_clauses(residual);
  defer_functor_checks(residual);
  finish_clauses(residual);
  merge_equal_procedures(residual, Form::clauses);
}

}  // namespace burnish
