#include "unfold/state.hpp"

#include <algorithm>
#include <utility>

namespace burnish {

namespace {

// A computation that only unifies counts as plain evaluation, until it has emitted this much.
// Unknowns count most, since GNU Prolog cannot compile a clause with some hundreds of them.
constexpr std::uint32_t max_quiet_bindings = 100;

}  // namespace

State::Earlier::Earlier(const State& state, const Mark& mark) : state_(state) {
  for (const auto& [id, before] : std::span(state.trail_).subspan(mark.trail)) {
    if (id < mark.variables) changed_.try_emplace(id, before.facts);
  }
}

Facts State::Earlier::of(VariableId variable) const {
  const auto found = changed_.find(variable);
  const Facts facts = found == changed_.end() ? state_.variables_[variable].facts : found->second;
  return implies(facts, Facts::fresh) ? facts : lasting(facts);
}

Term State::new_variable(Atom name, Facts facts) {
  variables_.push_back({Term(), facts});
  names_.push_back(name);
  return Term::variable(variable_count() - 1);
}

void State::suggest_name(Term term, Atom name) {
  if (term.is_variable() && !name_of(term)) names_[term.variable_id()] = name;
}

Facts State::of(VariableId variable) const {
  const Variable& record = variables_[variable];
  return record.is_seen() && !path.nothing_bound ? lasting(record.facts) : record.facts;
}

Facts State::facts(Term resolved) const {
  return facts_of(resolved, *this, store_.dialect() != Dialect::swi);
}

Term State::dereference(Term term) const {
  while (term.is_variable() && variable(term).value) term = variable(term).value;
  return term;
}

Term State::resolve(Term term) {
  if (term.is_ground()) return term;
  return rewrite(store_, term, [&](Term part) -> Rewritten {
    ++work;
    const Term value = dereference(part);
    return {value, !value.is_ground()};
  });
}

bool State::unify(Term left, Term right, Goal& code) {
  bound_.clear();
  cyclic_.clear();
  if (!bind_all(left, right)) return false;
  bind_functors_of_cycles();
  return emit_bindings(code);
}

bool State::unify_head(Term head, Term goal, std::span<Term> slots, std::span<const Atom> names,
                       Goal& code) {
  bound_.clear();
  cyclic_.clear();
  Pairs pending{{head, goal}};
  while (!pending.empty()) {
    const Term pattern = pending.back().first;
    const Term term = dereference(pending.back().second);
    pending.pop_back();
    ++work;
    if (pattern.is_variable() && !slots[pattern.variable_id()]) {
      slots[pattern.variable_id()] = term;
      suggest_name(term, names[pattern.variable_id()]);
    } else if (pattern.is_variable() || pattern.is_ground() || term.is_variable()) {
      if (!bind_all(instantiate(pattern, slots, names), term)) return false;
    } else if (same_functor(pattern, term)) {
      for (std::size_t i = term.arity(); i-- > 0;)
        pending.emplace_back(pattern.arg(i), term.arg(i));
    } else {
      return false;
    }
  }
  bind_functors_of_cycles();
  return emit_bindings(code);
}

Term State::instantiate(Term term, std::span<Term> slots, std::span<const Atom> names) {
  const auto value_of = [&](VariableId id) {
    ++work;
    if (!slots[id]) slots[id] = new_variable(names[id]);
    return slots[id];
  };
  return term.is_variable() ? value_of(term.variable_id()) : map_variables(store_, term, value_of);
}

bool State::bind_all(Term left, Term right) {
  Pairs pending{{left, right}};
  PairVisits visits;
  while (!pending.empty()) {
    Term first = dereference(pending.back().first);
    Term second = dereference(pending.back().second);
    pending.pop_back();
    ++work;
    if (first == second) continue;
    // The fresh variable gives way to the seen one, and else the younger to the older.
    const auto rank = [&](Term term) { return std::pair(is_fresh(term), term.variable_id()); };
    if (second.is_variable() && (!first.is_variable() || rank(second) > rank(first)))
      std::swap(first, second);
    if (first.is_variable()) {
      bind(first, second);
    } else if (!same_functor(first, second) || (first.is_ground() && second.is_ground())) {
      return false;
    } else if (!visits.is_repeat({first, second})) {
      for (std::size_t i = first.arity(); i-- > 0;)
        pending.emplace_back(first.arg(i), second.arg(i));
    }
  }
  return true;
}

void State::bind(Term unbound, Term value) {
  if (!value.is_variable() && occurs(unbound, value)) {
    cyclic_.emplace_back(unbound, value);
    return;
  }
  if (variable(unbound).is_seen()) bound_.push_back(unbound);
  suggest_name(value, name_of(unbound));
  set(unbound, {value, variable(unbound).facts});
}

// SWI-Prolog may index a clause on the `g` of `X = g(X)`, so that becomes `X = g(Y), Y = g(Y)`.
void State::bind_functors_of_cycles() {
  if (cyclic_.empty() || store_.dialect() != Dialect::swi) return;
  for (const auto& [left, right] : std::exchange(cyclic_, {})) {
    if (dereference(left) != left || !variable(left).is_seen()) {
      cyclic_.emplace_back(left, right);
      continue;
    }
    std::vector<Term> args(right.args().begin(), right.args().end());
    for (Term& arg : args) {
      if (!occurs(left, arg)) continue;
      cyclic_.emplace_back(new_variable(), arg);
      arg = cyclic_.back().first;
    }
    bind(left, store_.compound(right.name(), args));
  }
}

bool State::emit_bindings(Goal& code) {
  const auto emit = [&](Term left, Term right) {
    const Term equation = store_.compound(atoms::equals, {left, right});
    expose(equation);
    path.nothing_bound = false;
    tally.size += equation.size();
    if (path.bindings <= max_quiet_bindings) {
      const auto unknowns = static_cast<std::uint32_t>(
          std::min<std::size_t>(variables_of(right).size(), max_quiet_bindings));
      path.bindings += std::max(unknowns * unknowns, 1U);
    }
    if (path.bindings > max_quiet_bindings) ++path.clock;
    code.parts.push_back({Goal::Kind::unify, equation});
  };
  for (const Term seen : bound_) {
    const Term value = resolve(seen);
    emit(seen, value);
    if (!learn(value, lasting(variable(seen).facts))) return false;
  }
  for (const auto& [left, right] : cyclic_) emit(resolve(left), resolve(right));
  return true;
}

bool State::occurs(Term unbound, Term term) {
  if (term.is_ground()) return false;
  SmallVector<Term> pending{term};
  Visits<Term> visits;
  while (!pending.empty()) {
    const Term next = dereference(pending.back());
    pending.pop_back();
    ++work;
    if (next == unbound) return true;
    if (next.is_ground() || next.is_variable() || visits.is_repeat(next)) continue;
    pending.insert(pending.end(), next.args().begin(), next.args().end());
  }
  return false;
}

void State::expose(Term resolved) {
  for_each_variable(resolved, [&](VariableId id) {
    if (!variables_[id].is_seen()) set(Term::variable(id), {variables_[id].value, Facts::none});
  });
}

bool State::learn(Term term, Facts learnt) {
  if (learnt == Facts::none) return true;
  term = resolve(term);
  if (is_contradictory(lasting(facts(term)) | learnt)) return false;
  const auto add = [&](Term unbound, Facts more) {
    const Facts known = variable(unbound).facts;
    if (!implies(known, more)) set(unbound, {Term(), lasting(known) | more});
  };
  if (term.is_variable()) add(term, learnt);
  if (implies(learnt, Facts::ground)) {
    for_each_variable(term, [&](VariableId id) { add(Term::variable(id), Facts::ground); });
  }
  if (implies(learnt, Facts::list)) {
    while (term.is_cons()) term = term.arg(1);
    if (term.is_variable()) add(term, Facts::list);
  }
  return true;
}

bool State::learn_identical(Term left, Term right) {
  const bool nothing_bound = path.nothing_bound;
  Goal already_true;
  bound_.clear();
  cyclic_.clear();
  const bool possible = bind_all(left, right) && emit_bindings(already_true);
  path.nothing_bound = nothing_bound;
  return possible;
}

void State::set(Term changed, Variable record) {
  trail_.emplace_back(changed.variable_id(), variable(changed));
  variables_[changed.variable_id()] = record;
}

void State::undo(const Mark& mark) {
  for (; trail_.size() > mark.trail; trail_.pop_back())
    variables_[trail_.back().first] = trail_.back().second;
  path = mark.path;
}

State::Delta State::changes_since(const Mark& mark) {
  Delta delta{{}, path};
  delta.changes.reserve(trail_.size() - mark.trail);
  for (std::size_t i = mark.trail; i < trail_.size(); ++i) {
    delta.changes.emplace_back(trail_[i].first, variables_[trail_[i].first]);
  }
  work += delta.changes.size() / 4;
  return delta;
}

void State::apply(const Delta& delta) {
  for (const auto& [id, record] : delta.changes) set(Term::variable(id), record);
  work += delta.changes.size() / 4;
  path = delta.path;
}

}  // namespace burnish
