// Looks through clauses and directives for what makes them mean more than plain Prolog. A subterm
// counts wherever it stands, since data may be called.
#pragma once

#include <string>
#include <vector>

#include "program/expansion.hpp"
#include "program/predicate_key.hpp"
#include "term/dialect.hpp"

namespace burnish::loading {

struct Hazards {
  bool uses_dicts = false;
  bool sets_reading_flag = false;
  bool sets_computed_flag = false;  // as in `set_prolog_flag(Variable, true)`
  bool defines_operators = false;
  bool declares_unknown = false;  // as in `dynamic(Variable)`
  bool loads_files = false;
  bool compiles_clauses = false;
  bool switches_module = false;       // in which the text after it is loaded
  Atom semantic_flag;                 // one that it sets, and that changes what builtins do
  std::vector<PredicateKey> changed;  // asserted, retracted, abolished, wrapped or declared
};
Hazards find_hazards(Term term, Dialect dialect);
// An atom of the term that names a flag which changes reading or what builtins do, or null.
Atom hazardous_flag_named_in(Term term);

// Why the system would not run a clause's body as it reads, or empty. It completes the sentence
// "p/1 is kept as it is because ...".
std::string_view body_irregularity(Term clause, Term body, Dialect dialect);

// SWI-Prolog loads these as clauses of other predicates than their heads name.
bool is_special_head(Term head);
// Whether a directive stands for sentences that a library makes from it, or changes the language.
bool is_rewriting_directive(Term goal);

}  // namespace burnish::loading
