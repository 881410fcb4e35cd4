#include "backwards/needs.hpp"

#include <algorithm>

#include "assertions/membership.hpp"
#include "backwards/formula.hpp"
#include "term/unify.hpp"

namespace burnish {
namespace {

// A builtin raises no instantiation error if the arguments marked `+` are ground.
struct SafeMode {
  std::string_view name;
  std::string_view arguments;
};
constexpr auto safe_builtin_modes = std::to_array<SafeMode>({
    {"is", "?+"},
    {"functor", "+??"},
    {"functor", "?++"},
    {"arg", "++?"},
    {"=..", "+?"},
    {"=..", "?+"},
    {"compare", "???"},
    {"sort", "+?"},
    {"msort", "+?"},
    {"keysort", "+?"},
    {"length", "??"},
    {"atom_length", "+?"},
    {"name", "+?"},
    {"name", "?+"},
    {"atom_codes", "+?"},
    {"atom_codes", "?+"},
    {"atom_chars", "+?"},
    {"atom_chars", "?+"},
    {"char_code", "+?"},
    {"char_code", "?+"},
    {"number_codes", "+?"},
    {"number_codes", "?+"},
    {"number_chars", "+?"},
    {"number_chars", "?+"},
    {"atom_concat", "++?"},
    {"atom_concat", "??+"},
    {"sub_atom", "+????"},
    {"between", "++?"},
    {"succ", "+?"},
    {"succ", "?+"},
    {"write", "?"},
    {"writeq", "?"},
    {"write_canonical", "?"},
    {"member", "??"},
    {"term_variables", "??"},
});

// One assertion, applied to one goal.
class AppliedAssertion {
 public:
  AppliedAssertion(Store& store, const TypeTable& types) : store_(store), types_(types) {}

  bool applies(const Calls& calls, Term goal) {
    values_.clear();
    if (calls.head) return match(calls.head, goal, values_);
    values_.assign(goal.args().begin(), goal.args().end());
    return true;
  }

  // Entails the condition.
  Term need(const Condition& condition, const std::unordered_set<Term>& fresh) const {
    std::vector<Term> parts;
    for (const Condition& part : condition.parts) parts.push_back(need(part, fresh));
    switch (condition.kind) {
      case Condition::Kind::all:
        return formula::all(store_, parts);
      case Condition::Kind::any:
        return formula::any(store_, parts);
      case Condition::Kind::typed:
        if (!is_passing(condition.type)) return typed(condition);
        return constant(condition.type.list_depth == 0 && fresh.contains(value(condition.subject)));
      case Condition::Kind::independent:
        return formula::any(store_, {ground(condition.subject), ground(condition.other)});
      case Condition::Kind::identical:
        return constant(value(condition.subject) == value(condition.other));
      case Condition::Kind::covered:
        break;
    }
    return atoms::fail;
  }

  // Follows from the condition.
  Term result(const Condition& condition) const {
    std::vector<Term> parts;
    for (const Condition& part : condition.parts) parts.push_back(result(part));
    switch (condition.kind) {
      case Condition::Kind::all:
        return formula::all(store_, parts);
      case Condition::Kind::any:
        return formula::any(store_, parts);
      case Condition::Kind::typed:
        if (is_passing(condition.type)) break;
        return formula::typed(store_, value(condition.subject), condition.type);
      case Condition::Kind::identical:
        return store_.compound(atoms::equals, {value(condition.subject), value(condition.other)});
      case Condition::Kind::covered:
        return formula::any(store_, {formula::negation(store_, ground(condition.other)),
                                     ground(condition.subject)});
      case Condition::Kind::independent:
        break;
    }
    return atoms::truth;
  }

 private:
  static Term constant(bool holds) { return holds ? atoms::truth : atoms::fail; }
  Term value(Term term) const { return substitute(store_, term, values_); }
  Term ground(Term term) const { return formula::ground(store_, value(term)); }
  bool is_passing(Type type) const {
    type.list_depth = 0;
    return implies(types_.facts(type), Facts::free);
  }
  Term typed(const Condition& condition) const {
    const Term subject = value(condition.subject);
    if (has_type(subject, condition.type, types_, NoFacts())) return atoms::truth;
    return subject.is_ground() ? Term(atoms::fail)
                               : formula::typed(store_, subject, condition.type);
  }

  Store& store_;
  const TypeTable& types_;
  std::vector<Term> values_;
};

bool runs_no_goal(const ArgumentUse& use) {
  using Use = ArgumentUse::Kind;
  return use.kind == Use::data || use.kind == Use::clause || use.kind == Use::head ||
         use.kind == Use::indicator || use.kind == Use::format;
}

Term instantiation_need(Store& store, const AssertionTable& assertions, Term goal) {
  const PredicateKey key = key_of(goal);
  if (assertions.origin(key).value_or(Origin::user) == Origin::user ||
      !std::ranges::all_of(assertions.argument_uses(key), runs_no_goal)) {
    return atoms::fail;
  }
  std::vector<Term> modes{formula::ground(store, goal)};
  for (const auto& [name, arguments] : safe_builtin_modes) {
    if (!goal.is(name, arguments.size())) continue;
    std::vector<Term> inputs;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      if (arguments[i] == '+') inputs.push_back(formula::ground(store, goal.arg(i)));
    }
    modes.push_back(formula::all(store, inputs));
  }
  return formula::any(store, modes);
}

}  // namespace

bool Properties::*property_of(Aspect aspect) {
  constexpr ByAspect<bool Properties::*> members{{&Properties::sideff_free, &Properties::error_free,
                                                  &Properties::bind_ins, &Properties::termin,
                                                  &Properties::error_free}};
  return members[aspect];
}

ByAspect<Term> asserted_needs(Store& store, const AssertionTable& assertions, Term goal,
                              const std::unordered_set<Term>& fresh) {
  ByAspect<Term> needs = for_all_aspects(atoms::fail);
  needs[Aspect::instantiated] = instantiation_need(store, assertions, goal);
  AppliedAssertion applied(store, assertions.types());
  for (const auto& [calls, properties] : assertions.comp_assertions(key_of(goal))) {
    if (!applied.applies(calls, goal)) continue;
    const Term need = applied.need(calls.condition, fresh);
    for (const Aspect aspect : all_aspects) {
      if (properties.*property_of(aspect))
        needs[aspect] = formula::any(store, {needs[aspect], need});
    }
  }
  return needs;
}

// A condition that comes true after the call gives no result. But is/2 succeeds only if its
// expression was ground, so what is ever true of that was true at the call.
Term asserted_result(Store& store, const AssertionTable& assertions, Term goal) {
  std::vector<Term> results;
  AppliedAssertion applied(store, assertions.types());
  for (const auto& [calls, result] : assertions.success_assertions(key_of(goal))) {
    if (!applied.applies(calls, goal)) continue;
    const Term need = applied.need(calls.condition, {});
    if (need == atoms::truth || (goal.is("is", 2) && calls.author == Author::builtin)) {
      results.push_back(
          formula::any(store, {formula::negation(store, need), applied.result(result)}));
    }
  }
  return formula::all(store, results);
}

}  // namespace burnish
