// What some goals without clauses come down to, for all their instances. The unfolder and the
// static machine both go by this. Each gives no term for a goal that is not known well enough.
#pragma once

#include "unfold/consultation.hpp"

namespace burnish {

// Whether call/1 would make the same body of every instance of the term. An unknown goal inside it
// may turn out to be a cut, or to make the whole an error.
bool is_known_body(Term term);
// Whether a goal under a module qualifier is run as call/1 would run it.
bool is_body(Term goal);

// The body that a goal of call/N runs. A cut in it is local to it.
Term applied_closure(Consultation& definitions, Atom module, Term goal);
// For once/1, ignore/1, not/1 and forall/2.
Term as_control_construct(Consultation& definitions, Atom module, Term goal);
Term called_in(Consultation& definitions, Atom module, Term closure,
               std::span<const Term> arguments = {});
Library::Call library_call(Consultation& definitions, const OutsideCall& call);

// What evaluating the goal adds to the trace of a Path.
std::uint64_t trace_of_evaluation(Term goal);

}  // namespace burnish
