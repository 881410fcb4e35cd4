#include "backwards/inference.hpp"

#include <algorithm>

#include "backwards/feature_domain.hpp"
#include "backwards/survey.hpp"

namespace burnish {
namespace {

// A written condition keeps at most so many, the shortest first.
constexpr std::size_t max_alternatives = 64;

}  // namespace

Inference::Inference(Store& store, const AssertionTable& assertions, std::vector<Type> features,
                     std::size_t max_steps)
    : store_(store),
      types_(assertions.types()),
      max_steps_(max_steps),
      interpretation_(store, types_, std::move(features)),
      dependencies_(store),
      analysis_(make_analysis(store, assertions, dependencies_, {.is_goal_independent = true},
                              make_feature_domain(store, interpretation_, budget_))) {}

bool Inference::is_safe(const Surveyed& procedure, Observation observation, Term goal,
                        const VariableFacts& facts) {
  const Bdd safe = condition(procedure, observation);
  return safe != Bdd::never &&
         interpretation_.table().holds(safe, interpretation_.certain(goal, facts));
}

Bdd Inference::answers(PredicateKey key) {
  budget_ = max_steps_;
  const std::size_t entry = analysis_->add_entry({.goal = general_goal(store_, key)});
  analysis_->solve();
  const auto description = analysis_->success_text(analysis_->entry_node(entry), {});
  return description ? described_function(*description) : Bdd::never;
}

Bdd Inference::condition(const Surveyed& procedure, Observation observation) {
  const PredicateKey key = dependencies_.predicate(procedure, observation);
  if (const auto known = conditions_.find(key); known != conditions_.end()) return known->second;
  return conditions_[key] = complement(answers(key), key.arity);
}

// The weakest monotone function that excludes the offending arguments. It is the pseudo-complement
// of the dependency relation relative to the needs, closed under instantiation.
Bdd Inference::complement(Bdd offending, VariableId arity) {
  BddTable& table = interpretation_.table();
  try {
    Bdd safe = table.negation(table.conjunction(offending, interpretation_.consistent(arity)));
    table.support(safe).for_each([&](VariableId gained) {
      safe = table.conjunction(safe, table.replace(safe, [&](VariableId id) {
        return id == gained ? constant_true : id;
      }));
    });
    return safe;
  } catch (const BddOverflow&) {
    return Bdd::never;
  }
}

// Conjunctions that some terms meet and that entail the monotone function. None entails another.
// Those that are safe because the call fails, as on a number for a list, are the last resort.
std::vector<Propositions> Inference::alternatives(Bdd function, Bdd successes, VariableId arity) {
  BddTable& table = interpretation_.table();
  const Bdd consistent = interpretation_.consistent(arity);
  std::vector<Cube> primes = table.prime_implicants(function);
  std::ranges::stable_sort(primes, {}, [](const Cube& prime) { return prime.positive.size(); });
  std::vector<std::pair<Propositions, Bdd>> kept;
  for (const Cube& prime : primes) {
    if (kept.size() == max_alternatives) break;
    const Bdd calls = table.conjunction(table.cube(prime), consistent);
    const auto covers = [&](const auto& other) { return table.entails(calls, other.second); };
    if (calls == Bdd::never || !can_be_written(prime.positive) ||
        std::ranges::any_of(kept, covers)) {
      continue;
    }
    std::erase_if(kept, [&](const auto& other) { return table.entails(other.second, calls); });
    kept.emplace_back(prime.positive, calls);
  }
  const auto fails = [&](const auto& alternative) {
    return table.conjunction(alternative.second, successes) == Bdd::never;
  };
  if (!std::ranges::all_of(kept, fails)) std::erase_if(kept, fails);
  std::vector<Propositions> found;
  found.reserve(kept.size());
  for (const auto& alternative : kept) found.push_back(alternative.first);
  return found;
}

// A user's type hides the built-in one of that name.
bool Inference::can_be_written(const Propositions& tests) const {
  bool is_visible = true;
  tests.for_each([&](VariableId proposition) {
    const Type type = interpretation_.features()[proposition % interpretation_.width()];
    is_visible = is_visible && types_.find(type) == types_.find({type.name, Author::user});
  });
  return is_visible;
}

Term Inference::test(VariableId proposition, std::span<const Term> arguments) {
  const Type type = interpretation_.features()[proposition % interpretation_.width()];
  const Term subject = arguments[proposition / interpretation_.width()];
  if (type.list_depth == 0) return store_.compound(type.name, {subject});
  Term element = type.name;
  for (int depth = 1; depth < type.list_depth; ++depth)
    element = store_.compound("list", {element});
  return store_.compound("list", {subject, element});
}

std::optional<Term> Inference::describe(const Surveyed* procedure, Aspect aspect, Term trusted,
                                        std::span<const Term> arguments) {
  const Bdd inferred = procedure == nullptr ? Bdd::never : condition(*procedure, {aspect});
  const Bdd successes = inferred == Bdd::never || inferred == Bdd::always
                            ? Bdd::always
                            : answers(dependencies_.predicate(*procedure, std::nullopt));
  std::vector<Propositions> found;
  try {
    found = alternatives(
        interpretation_.table().disjunction(inferred, interpretation_.sufficient(trusted)),
        successes, static_cast<VariableId>(arguments.size()));
  } catch (const BddOverflow&) {
    return std::nullopt;
  }
  std::optional<Term> result;
  std::ranges::reverse(found);
  for (const Propositions& alternative : found) {
    std::vector<Term> tests;
    alternative.for_each([&](VariableId id) { tests.push_back(test(id, arguments)); });
    const Term all = conjunction_of(store_, tests);
    result = result ? store_.compound(atoms::semicolon, {all, *result}) : all;
  }
  return result;
}

}  // namespace burnish
