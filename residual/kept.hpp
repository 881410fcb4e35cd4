// Which of the program's own predicates must stay, because something may reach them by name: a
// directive, a hook of the system, a goal that is not known, reflection, or code that stays for
// such a reason.
#pragma once

#include <unordered_set>

#include "residual/procedure.hpp"
#include "unfold/references.hpp"
#include "unfold/restrictions.hpp"

namespace burnish {

using PredicateSet = std::unordered_set<PredicateKey>;

struct Kept {
  PredicateSet as_they_are;
  // Specialized entry predicates that may be called by name, with any arguments.
  PredicateSet called_entries;
  // Specialized entry predicates that must stay as they are after all.
  PredicateSet fixed_entries;
  PredicateSet reached_entries;  // specialized ones that the result needs
  // The first goal that may reach any predicate, and the predicate or directive that it stands in.
  Term reaches_all;
  Span reaches_all_span;
};

// `residuals` are those of the program's modules. A predicate counts as specialized if one has an
// entry procedure for it. The result must have the `required` predicates, in one form or the other.
Kept find_kept(std::span<Residual* const> residuals, const Program& program,
               const Restrictions& restrictions, std::span<const PredicateKey> required);

}  // namespace burnish
