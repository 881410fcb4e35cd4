#include "assertions/evaluators/equality.hpp"

#include <algorithm>
#include <cmath>

#include "term/traverse.hpp"
#include "term/unify.hpp"

namespace burnish::evaluators {
namespace {

bool is_real_zero(Term term) { return term.is_real() && term.real_value() == 0; }

bool has_negative_zero(Term term) {
  return has_subterm(
      term, [&](Term part) { return is_real_zero(part) && std::signbit(part.real_value()); });
}

bool differ_at_root(const Call& call, Term left, Term right) {
  if (left.is_variable() || right.is_variable()) {
    return call.is_fresh(left) || call.is_fresh(right) ||
           is_contradictory(call.root_facts(left) | call.root_facts(right));
  }
  if (is_real_zero(left) && is_real_zero(right)) return call.is_swi();
  return !same_functor(left, right);
}

// Inside a compound, GNU Prolog's ==/2 sees only the low 32 bits of an integer.
bool have_same_low_bits(Term left, Term right) {
  return left.is_small_integer() && right.is_small_integer() &&
         static_cast<std::uint32_t>(left.small_value()) ==
             static_cast<std::uint32_t>(right.small_value());
}

// A variable that is not fresh may be bound only to a fresh one of its own, since that binding
// could as well go the other way.
bool binds_only_fresh(const Call& call, const Substitution& unifier) {
  std::unordered_set<Term> taken;
  return std::ranges::all_of(unifier.bound(), [&](Term variable) {
    if (call.is_fresh(variable)) return true;
    const Term value = unifier.dereference(variable);
    return call.is_fresh(value) && taken.insert(value).second;
  });
}

}  // namespace

Unification try_unification(const Call& call, Term left, Term right) {
  Substitution unifier;
  const Unified unified = unifier.unify(left, right);
  if (unified == Unified::cyclic) return Unification::irregular;
  if (unified == Unified::no) {
    const bool is_sure = call.is_swi() || differ_at_root(call, left, right) ||
                         !(has_negative_zero(left) || has_negative_zero(right));
    return is_sure ? Unification::fails : Unification::irregular;
  }
  const bool breaks_facts = std::ranges::any_of(unifier.bound(), [&](Term variable) {
    return is_contradictory(
        lasting(call.root_facts(variable) | call.root_facts(unifier.dereference(variable))));
  });
  if (breaks_facts) return Unification::fails;
  return binds_only_fresh(call, unifier) ? Unification::succeeds : Unification::depends;
}

Truth will_unify(const Call& call, Term left, Term right) {
  const Unification unification = try_unification(call, left, right);
  if (unification == Unification::fails) return Truth::never;
  return unification == Unification::succeeds ? Truth::always : Truth::maybe;
}

Truth will_be_identical(const Call& call, Term left, Term right) {
  if (left == right) return Truth::always;
  SmallVector<std::pair<Term, Term>> pending{{left, right}};
  PairVisits visits;
  while (!pending.empty()) {
    const auto [first, second] = pending.back();
    pending.pop_back();
    if (first == second || (!call.is_swi() && have_same_low_bits(first, second))) continue;
    if (differ_at_root(call, first, second)) return Truth::never;
    if (!same_functor(first, second) || visits.is_repeat({first, second})) continue;
    for (std::size_t i = first.arity(); i-- > 0;) pending.emplace_back(first.arg(i), second.arg(i));
  }
  const bool clash = call.is_swi() && try_unification(call, left, right) == Unification::fails;
  return clash ? Truth::never : Truth::maybe;
}

}  // namespace burnish::evaluators
