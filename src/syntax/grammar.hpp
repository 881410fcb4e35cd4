// Grammar rules as clauses, translated the way each dialect translates them.
#pragma once

#include <optional>

#include "syntax/sentence.hpp"
#include "term/store.hpp"

namespace burnish {

// Gives `Head :- Body` for `Head --> Body`, or reports why the rule is malformed. The rule's
// variables keep their numbers and names, and the new ones follow them.
std::optional<Sentence> translate_grammar_rule(Store& store, const Sentence& rule,
                                               Diagnostics& diagnostics);

// The goal that phrase(body, before, after) calls once it has checked that `before` and `after` may
// be lists. As in call/1, a cut in the goal is local to it. Gives nothing if the body is a variable
// or would raise an error. A variable within the body becomes a call of phrase/3, which is right
// only if it is still unbound when phrase/3 starts.
std::optional<Term> translate_grammar_body(Store& store, Term body, Term before, Term after,
                                           VariableId& next_variable);

}  // namespace burnish
