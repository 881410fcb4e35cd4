// Unification, identity, subsumption and the standard order.
#include <algorithm>
#include <array>

#include "assertions/evaluators/equality.hpp"
#include "assertions/evaluators/registry.hpp"
#include "term/order.hpp"
#include "term/traverse.hpp"
#include "term/unify.hpp"

namespace burnish::evaluators {
namespace {

Outcome unify(const Call& call) { return call.answer(1, call[0]); }
Outcome not_unifiable(const Call& call) { return call.decide(!will_unify(call, call[0], call[1])); }

template <bool Wanted>
Outcome identical(const Call& call) {
  const Truth same = will_be_identical(call, call[0], call[1]);
  return call.decide(Wanted ? same : !same);
}

// In every other case dif/2 leaves a constraint.
Outcome dif(const Call& call) {
  if (call[0] == call[1]) return failure();
  return call.decide(std::max(!will_unify(call, call[0], call[1]), Truth::maybe));
}

Outcome is_decided(const Call& call) {
  if (call[0] == call[1]) return call.decide(true);
  return call.decide(!will_unify(call, call[0], call[1]));
}

Outcome unify_with_occurs_check(const Call& call) {
  const Unification unification = try_unification(call, call[0], call[1]);
  if (unification == Unification::fails) return failure();
  const bool cannot_make_cycle = unification == Unification::succeeds ||
                                 call.all_variables_have(call[0], Facts::ground) ||
                                 call.all_variables_have(call[1], Facts::ground);
  return cannot_make_cycle ? unify(call) : undecided;
}

bool share_variables(Term left, Term right) {
  const std::vector<Term> variables = variables_of(left);
  const std::unordered_set<Term> known(variables.begin(), variables.end());
  return std::ranges::any_of(variables_of(right),
                             [&](Term other) { return known.contains(other); });
}

Outcome subsumes_term(const Call& call) {
  const Term general = call[0];
  const Term specific = call[1];
  // In GNU Prolog nothing subsumes a term with a finite domain variable.
  if (!call.is_swi() && !call.all_variables_have(specific, Facts::free) &&
      !call.all_variables_have(specific, Facts::ground))
    return try_unification(call, general, specific) == Unification::fails ? failure() : undecided;
  if (general == specific) return call.decide(true);
  const Unification unification = try_unification(call, general, specific);
  if (unification == Unification::fails) return failure();
  if (unification == Unification::irregular || !call.all_variables_have(general, Facts::fresh) ||
      share_variables(general, specific)) {
    return undecided;
  }
  if (is_instance(specific, general)) return call.decide(true);
  return call.all_variables_have(specific, Facts::fresh) ? failure() : undecided;
}

Outcome variant(const Call& call, bool wanted) {
  if (call[0] == call[1]) return call.decide(wanted);
  if (!call.all_variables_have(call[0], Facts::fresh) ||
      !call.all_variables_have(call[1], Facts::fresh)) {
    return undecided;
  }
  const bool same = canonical(call.store(), call[0]).term == canonical(call.store(), call[1]).term;
  return call.decide(same == wanted);
}
Outcome is_variant(const Call& call) { return variant(call, true); }
Outcome is_not_variant(const Call& call) { return variant(call, false); }

template <bool (*Holds)(std::partial_ordering)>
Outcome ordered(const Call& call) {
  const auto order = compare_terms(call[0], call[1], call.dialect(), call.facts());
  if (order == std::partial_ordering::unordered) return undecided;
  return call.decide(Holds(order));
}

Outcome compare(const Call& call) {
  const Term result = call[0];
  if (!call.is_free(result) && !result.is("<", 0) && !result.is("=", 0) && !result.is(">", 0)) {
    return undecided;
  }
  const auto order = compare_terms(call[1], call[2], call.dialect(), call.facts());
  if (order == std::partial_ordering::unordered) return undecided;
  if (std::is_eq(order)) return call.answer(0, atoms::equals);
  return call.answer(0, call.store().atom(std::is_lt(order) ? "<" : ">"));
}

constexpr std::array table_of_comparison{
    Builtin{"=", 2, In::all, run<unify>},
    Builtin{"\\=", 2, In::all, run<not_unifiable>},
    Builtin{"==", 2, In::all, run<identical<true>>},
    Builtin{"\\==", 2, In::all, run<identical<false>>},
    Builtin{"dif", 2, In::swi, run<dif>},
    Builtin{"?=", 2, In::swi, run<is_decided>},
    Builtin{"unify_with_occurs_check", 2, In::all, run<unify_with_occurs_check>},
    Builtin{"subsumes_term", 2, In::all, run<subsumes_term>},
    Builtin{"=@=", 2, In::swi, run<is_variant>},
    Builtin{"\\=@=", 2, In::swi, run<is_not_variant>},
    Builtin{"@<", 2, In::all, run<ordered<std::is_lt>>},
    Builtin{"@=<", 2, In::all, run<ordered<std::is_lteq>>},
    Builtin{"@>", 2, In::all, run<ordered<std::is_gt>>},
    Builtin{"@>=", 2, In::all, run<ordered<std::is_gteq>>},
    Builtin{"compare", 3, In::all, run<compare>},
};

}  // namespace

std::span<const Builtin> comparison_builtins() { return table_of_comparison; }

}  // namespace burnish::evaluators
