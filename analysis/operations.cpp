#include "analysis/operations.hpp"

#include <algorithm>

#include "analysis/code.hpp"
#include "analysis/domains/reachability.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

constexpr ValueId bottom = ValueId::bottom;

constexpr std::size_t max_evaluated_size = 1000;

// Where the first fails, the second succeeds.
constexpr std::array<std::pair<std::string_view, std::string_view>, 3> opposite_tests{
    {{"var", "nonvar"}, {"nonvar", "var"}, {"\\==", "=="}}};

Facts without_fresh(Facts facts) { return lasting(facts) | (facts & Facts::free); }

std::vector<VariableId> ids_of(Term term) {
  std::vector<VariableId> ids;
  for (const Term variable : variables_of(term)) ids.push_back(variable.variable_id());
  return ids;
}

class StateFacts final : public VariableFacts {
 public:
  StateFacts(const Operations& operations, ValueId state)
      : operations_(operations), state_(state) {}
  Facts of(VariableId variable) const override { return operations_.facts(state_, variable); }

 private:
  const Operations& operations_;
  ValueId state_;
};

}  // namespace

Operations::Operations(Store& store, const AssertionTable& assertions,
                       std::unique_ptr<ValueTable> values, AnalysisStatistics& statistics)
    : store_(store), assertions_(assertions), values_(std::move(values)), statistics_(statistics) {}

std::size_t Operations::KeyHash::operator()(const Key& key) const {
  const auto states =
      static_cast<std::uint64_t>(key.state) << 32U | static_cast<std::uint64_t>(key.other);
  const auto opcode = std::uint64_t{key.aliasing} << 8U | static_cast<std::uint64_t>(key.opcode);
  return mix_hash(mix_hash(opcode, key.term ? key.term.hash() : 0), states);
}

template <class Compute>
ValueId Operations::cached(const Key& key, Compute compute) {
  if (key.state == bottom) return bottom;
  if (const auto known = cache_.find(key); known != cache_.end()) {
    ++statistics_.cache_hits;
    return known->second;
  }
  ++statistics_.operations;
  const ValueId result = compute();
  cache_.emplace(key, result);
  return result;
}

Facts Operations::facts(ValueId state, VariableId variable) const {
  return state == bottom ? Facts::none : without_fresh(values_->facts(state, variable));
}

void Operations::count_widenings() {
  const std::size_t counted = std::exchange(counted_widenings_, values_->widenings());
  statistics_.widenings += counted_widenings_ - counted;
}

ValueId Operations::join(ValueId left, ValueId right) {
  if (left == bottom || left == right) return right;
  if (right == bottom) return left;
  return cached({Opcode::join, left, {}, right}, [&] { return values_->join(left, right); });
}

ValueId Operations::widen(ValueId grown, ValueId previous) {
  if (previous == bottom || grown == previous) return grown;
  return cached({Opcode::widen, grown, {}, previous},
                [&] { return values_->widen(grown, previous); });
}

ValueId Operations::unify(ValueId state, Term sides, EquationSet aliasing) {
  has_aliased_ |= aliasing != 0;
  if (heeds_constraints_ && aliasing != 0) {
    return cached({Opcode::unify, state, sides, bottom, aliasing},
                  [&] { return unify_constrained(state, sides, aliasing); });
  }
  return cached({Opcode::unify, state, sides}, [&] { return values_->unify(state, sides.args()); });
}

// After `X in 1..2, Y in 2..3`, both are free, but X = Y binds them.
ValueId Operations::unify_constrained(ValueId state, Term sides, EquationSet aliasing) {
  for (std::size_t i = 0; i < sides.arity() && state != bottom; i += 2) {
    const std::span<const Term> equation = sides.args().subspan(i, 2);
    const StateFacts before(*this, state);
    const Facts left = facts_of(equation[0], before, false);
    const Facts right = facts_of(equation[1], before, false);
    const bool only_binds = (implies(left, Facts::free) && implies(right, Facts::nonvar)) ||
                            (implies(right, Facts::free) && implies(left, Facts::nonvar));
    state = values_->unify(state, equation);
    if ((aliasing & equation_bit(i / 2)) != 0 && !only_binds) {
      state = instantiate(state, tuple_of(store_, equation));
    }
  }
  return state;
}

ValueId Operations::instantiate(ValueId state, Term variables) {
  if (variables.is_ground()) return state;
  return cached({Opcode::instantiate, state, variables},
                [&] { return values_->instantiate(state, ids_of(variables)); });
}

ValueId Operations::forget(ValueId state, Term variables) {
  if (!variables || state == ValueId::initial) return state;
  return cached({Opcode::forget, state, variables},
                [&] { return values_->forget(state, ids_of(variables)); });
}

ValueId Operations::project(ValueId state, Term call) {
  if (state == ValueId::initial) return state;
  return cached({Opcode::project, state, call},
                [&] { return values_->project(state, ids_of(call)); });
}

ValueId Operations::extend(ValueId state, Term call, ValueId success) {
  if (success == bottom) return bottom;
  return cached({Opcode::extend, state, call, success},
                [&] { return values_->extend(state, ids_of(call), success); });
}

ValueId Operations::builtin(ValueId state, Term goal) {
  return cached({Opcode::builtin, state, goal}, [&] { return run_builtin(state, goal); });
}

ValueId Operations::run_builtin(ValueId state, Term goal) {
  const Hazard hazard = hazard_of(goal);
  met_ = std::max(met_, hazard);
  const StateFacts before(*this, state);
  const AssertionTable::Success success = assertions_.success(goal, before);
  const Properties properties = assertions_.properties(goal, before);
  const bool is_test = properties.eval && properties.binds_nothing;
  if (success.is_impossible || (is_test && decide(state, goal) == false)) return bottom;
  if (hazard != Hazard::none || !properties.binds_nothing) {
    has_met_constraints_ = has_met_constraints_ || may_constrain(goal);
    state = instantiate(state, goal);
  }
  for (const auto& [term, known] : success.facts) {
    // A variable with a hidden life can be bound at any time after it was seen to be unbound.
    const ValueId next = assume(state, term, heeded_ == Hazard::none ? known : lasting(known));
    has_learnt_freeness_ |= next != state && implies(known, Facts::free) && term.is_variable() &&
                            implies(facts(next, term.variable_id()), Facts::free);
    state = next;
  }
  for (const auto& [left, right] : success.identical) {
    if (state == bottom) break;
    // Terms may share through a global variable, where the state says that they do not.
    if (heeded_ != Hazard::none) state = instantiate(state, tuple_of(store_, {{left, right}}));
    has_compared_ = true;
    state = values_->relate(state, Relation::identical, left, right);
  }
  for (const auto& [part, whole] : success.covered) {
    if (state != bottom) state = values_->cover(state, part, tuple_of(store_, whole));
  }
  return state;
}

ValueId Operations::refute(ValueId state, Term tests) {
  return cached({Opcode::refute, state, tests}, [&] {
    ValueId failed = bottom;
    ValueId passed = state;
    for (const Term test : tests.args()) {
      const ValueId here = refute_test(passed, test);
      if (here == state) return state;
      failed = join(failed, here);
      passed = builtin(passed, test);
    }
    return failed;
  });
}

ValueId Operations::refute_test(ValueId state, Term test) {
  if (state == bottom || decide(state, test) == true) return bottom;
  for (const auto& [name, opposite] : opposite_tests) {
    if (test.name().text() == name && assertions_.origin(key_of(test)) == Origin::fixed) {
      return builtin(state, store_.callable(store_.atom(opposite), test.args()));
    }
  }
  return state;
}

// Whether a goal that binds nothing succeeds, if that is certain.
std::optional<bool> Operations::decide(ValueId state, Term test) {
  const StateFacts known(*this, state);
  const std::optional<Answers> answers =
      assertions_.evaluate(test, {store_, known, test.variable_limit(), max_evaluated_size, 1});
  if (!answers) return std::nullopt;
  if (answers->empty()) return false;
  return answers->front() == test ? std::optional(true) : std::nullopt;
}

// Constraints and attributes come from predicates of whose computation nothing is known.
bool Operations::may_constrain(Term goal) const {
  const PredicateKey key = key_of(goal);
  return !goal.is_ground() &&
         (assertions_.comp_assertions(key).empty() || assertions_.origin(key) == Origin::user ||
          !assertions_.argument_uses(key).empty());
}

Operations::Hazard Operations::hazard_of(Term goal) const {
  // Code that the engine cannot see may put a variable in a global one.
  if (!assertions_.origin(key_of(goal)) && !goal.is_ground()) return Hazard::hidden_binding;
  Hazard hazard = Hazard::none;
  for (const ArgumentUse& use : assertions_.argument_uses(key_of(goal))) {
    if (use.kind == ArgumentUse::Kind::mutated) return Hazard::mutation;
    if (use.kind == ArgumentUse::Kind::suspended || use.kind == ArgumentUse::Kind::stored ||
        (use.kind == ArgumentUse::Kind::goal && goal.name() == atoms::call)) {
      hazard = Hazard::hidden_binding;
    }
  }
  return hazard;
}

void Operations::keep_caution(Caution caution) {
  keeps_caution_ = true;
  heeds_constraints_ = includes(caution, Caution::constraints);
  if (includes(caution, Caution::hidden_bindings)) heeded_ = Hazard::hidden_binding;
  if (includes(caution, Caution::mutation)) heeded_ = Hazard::mutation;
}

Encounters Operations::encounters() const {
  const auto when = [](bool holds, Caution caution) { return holds ? caution : Caution::none; };
  return {when(met_ != Hazard::none, Caution::hidden_bindings) |
              when(met_ == Hazard::mutation, Caution::mutation) |
              when(has_constrained_entry_, Caution::constraints),
          when(has_learnt_freeness_ || has_compared_, Caution::hidden_bindings) |
              when(has_aliased_, Caution::constraints) | Caution::mutation,
          has_met_constraints_, has_learnt_freeness_};
}

bool Operations::retreat() {
  if (keeps_caution_) return false;
  const bool needs_care = has_constrained_entry_ || (has_met_constraints_ && has_learnt_freeness_);
  if (met_ == heeded_ && needs_care == heeds_constraints_) return false;
  bool is_stale = (met_ != heeded_ && (has_learnt_freeness_ || has_compared_)) ||
                  (needs_care != heeds_constraints_ && has_aliased_);
  heeds_constraints_ = needs_care;
  if (std::exchange(heeded_, met_) == met_) return is_stale;
  if (heeded_ == Hazard::mutation) {
    // Any term may be changed, even a ground one in a caller. No domain describes that.
    is_stale = values_->size() > 1;
    count_widenings();
    given_up_values_ = std::exchange(values_, make_value_table(Reachability()));
    counted_widenings_ = 0;
  }
  cache_.clear();
  return is_stale;
}

bool Operations::warrants_caution(Term goal) const {
  if (heeded_ != Hazard::none) return hazard_of(goal) == heeded_;
  return has_constrained_entry_ || may_constrain(goal);
}

void Operations::relax() {
  count_widenings();
  if (given_up_values_) values_ = std::move(given_up_values_);
  counted_widenings_ = values_->widenings();
  cache_.clear();
  met_ = heeded_ = Hazard::none;
  has_compared_ = has_learnt_freeness_ = has_met_constraints_ = has_constrained_entry_ = false;
  has_aliased_ = heeds_constraints_ = false;
}

ValueId Operations::assume(ValueId state, Term term, Facts known) {
  if (term.is_variable()) return assume(state, term.variable_id(), known);
  if (implies(known, Facts::ground)) {
    for (const VariableId id : ids_of(term)) state = assume(state, id, Facts::ground);
  }
  if (implies(known, Facts::list)) {
    while (term.is_cons()) term = term.arg(1);
    if (term.is_variable()) state = assume(state, term.variable_id(), Facts::list);
  }
  return state;
}

ValueId Operations::assume(ValueId state, VariableId variable, Facts known) {
  known = without_fresh(known);
  if (state == bottom || known == Facts::none) return state;
  if (is_contradictory(known | facts(state, variable))) return bottom;
  return values_->assume(state, variable, known);
}

ValueId Operations::collect(ValueId state, Term list, ValueId answer_state, Term answer) {
  const StateFacts at_answer(*this, answer_state);
  const bool is_ground =
      answer_state == bottom || implies(facts_of(answer, at_answer, false), Facts::ground);
  return assume(instantiate(state, list), list,
                Facts::list | (is_ground ? Facts::ground : Facts::none));
}

ValueId Operations::unknown_pattern(std::uint32_t arity) {
  std::vector<Term> arguments(arity);
  for (VariableId i = 0; i < arity; ++i) arguments[i] = Term::variable(i);
  return instantiate(ValueId::initial, tuple_of(store_, arguments));
}

ValueId Operations::entry_pattern(const Entry& entry, bool has_plain_variables) {
  const VariableId count = entry.goal.variable_limit();
  ValueId state = unknown_pattern(count);
  // An entry gets a node even if no call can meet its precondition.
  const auto narrow = [&](ValueId next) { state = next == bottom ? state : next; };
  for (VariableId id = 0; id < count && id < entry.facts.size(); ++id) {
    narrow(assume(state, id, entry.facts[id]));
  }
  for (VariableId id = 0; id < count; ++id) {
    const Facts known = id < entry.facts.size() ? entry.facts[id] : Facts::none;
    if (implies(known, Facts::ground) || (has_plain_variables && implies(known, Facts::free)))
      continue;
    has_met_constraints_ = true;
    has_constrained_entry_ |= implies(facts(state, id), Facts::free);
  }
  for (const Term condition : entry.precondition) {
    if (!condition.is("indep", 2) || condition.variable_limit() > count) continue;
    narrow(values_->relate(state, Relation::independent, condition.arg(0), condition.arg(1)));
  }
  VariableId limit = count;
  const auto [goal, equations] = flatten(store_, entry.goal, limit);
  return project(equations ? unify(state, equations) : state, goal);
}

}  // namespace burnish
