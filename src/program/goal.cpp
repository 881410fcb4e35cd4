#include "program/goal.hpp"

#include <algorithm>

#include "term/traverse.hpp"

namespace burnish {
namespace {

using Kind = Goal::Kind;

Goal conditional(Store& store, Term arrow, Goal otherwise) {
  Goal goal{arrow.name() == atoms::arrow ? Kind::if_then_else : Kind::soft_if};
  goal.parts.push_back(goal_from_term(store, arrow.arg(0)));
  goal.parts.push_back(goal_from_term(store, arrow.arg(1)));
  goal.parts.push_back(std::move(otherwise));
  return goal;
}

Term chain(Store& store, Atom functor, std::span<const Term> terms) {
  Term result = terms.back();
  for (std::size_t i = terms.size() - 1; i-- > 0;)
    result = store.compound(functor, {terms[i], result});
  return result;
}

Term below_carets(Store& store, Term quantified, Term goal) {
  if (!quantified.is(atoms::caret, 2)) return goal;
  return store.compound(atoms::caret,
                        {quantified.arg(0), below_carets(store, quantified.arg(1), goal)});
}

}  // namespace

Goal goal_from_term(Store& store, Term body) {
  if (!body.is_callable()) return Goal::call(store.compound(atoms::call, {body}));
  if (body == atoms::truth) return Goal::truth();
  if (body == atoms::fail || body == atoms::falsity) return Goal::failure();
  if (body == atoms::cut) return {Kind::cut};
  if (body.is(atoms::equals, 2)) return {Kind::unify, body};
  if (is_arrow(body)) return conditional(store, body, Goal::failure());
  if (!is_control_construct(body)) return Goal::call(body);

  Goal goal;
  if (body.is(atoms::negation, 1)) {
    goal.kind = Kind::negation;
    goal.parts.push_back(goal_from_term(store, body.arg(0)));
  } else if (body.is(atoms::comma, 2)) {
    for (const Term part : operands(body, atoms::comma))
      goal.parts.push_back(goal_from_term(store, part));
  } else if (is_arrow(body.arg(0))) {
    return conditional(store, body.arg(0), goal_from_term(store, body.arg(1)));
  } else {
    goal.kind = Kind::disjunction;
    for (; is_alternative(body) && !is_arrow(body.arg(0)); body = body.arg(1)) {
      goal.parts.push_back(goal_from_term(store, body.arg(0)));
    }
    goal.parts.push_back(goal_from_term(store, body));
  }
  return goal;
}

Term goal_to_term(Store& store, const Goal& goal) {
  std::vector<Term> parts;
  parts.reserve(goal.parts.size());
  for (const Goal& part : goal.parts) parts.push_back(goal_to_term(store, part));
  switch (goal.kind) {
    case Kind::cut:
      return atoms::cut;
    case Kind::conjunction:
      return conjunction_of(store, parts);
    case Kind::disjunction:
      if (parts.empty()) return atoms::fail;
      for (std::size_t i = 0; i + 1 < parts.size(); ++i) {
        // A bare arrow would take the next alternative for its else branch.
        if (is_arrow(parts[i]))
          parts[i] = store.compound(atoms::semicolon, {parts[i], atoms::fail});
      }
      return chain(store, atoms::semicolon, parts);
    case Kind::if_then_else:
    case Kind::soft_if: {
      const Atom name = goal.kind == Kind::soft_if ? atoms::soft_arrow : atoms::arrow;
      const Term arrow = store.compound(name, {parts[0], parts[1]});
      return goal.parts[2].is_fail() ? arrow : store.compound(atoms::semicolon, {arrow, parts[2]});
    }
    case Kind::negation:
      return store.compound(atoms::negation, {parts[0]});
    case Kind::meta_call: {
      Term term = goal.term;
      for (std::size_t i = 0; i < parts.size(); ++i) {
        const std::size_t index = goal.parts[i].argument;
        term = replace_argument(store, term, index, below_carets(store, term.arg(index), parts[i]));
      }
      return term;
    }
    default:
      assert(goal.kind != Kind::selection);
      return goal.term;
  }
}

Term conjunction_of(Store& store, std::span<const Term> goals) {
  return goals.empty() ? Term(atoms::truth) : chain(store, atoms::comma, goals);
}

bool is_control_construct(Term term) {
  return term.is(atoms::comma, 2) || is_alternative(term) || is_arrow(term) ||
         term.is(atoms::negation, 1);
}

bool has_transparent_cut(const Goal& goal) {
  switch (goal.kind) {
    case Kind::cut:
      return true;
    case Kind::conjunction:
    case Kind::disjunction:
      return std::ranges::any_of(goal.parts,
                                 [](const Goal& part) { return has_transparent_cut(part); });
    case Kind::if_then_else:
    case Kind::soft_if:
      return has_transparent_cut(goal.parts[1]) || has_transparent_cut(goal.parts[2]);
    default:
      return false;
  }
}

bool has_transparent_cut(Term body) {
  SmallVector<Term> pending{body};
  Visits<Term> visits;
  while (!pending.empty()) {
    const Term next = pending.back();
    pending.pop_back();
    if (next == atoms::cut) return true;
    if (!is_control_construct(next) || next.arity() == 1 || visits.is_repeat(next)) continue;
    pending.push_back(next.arg(1));
    if (!is_arrow(next)) pending.push_back(next.arg(0));
  }
  return false;
}

}  // namespace burnish
