#include "backwards/purity.hpp"

#include <algorithm>
#include <map>

#include "backwards/inference.hpp"
#include "backwards/needs.hpp"
#include "backwards/survey.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

// Those that need the least analysis come first.
constexpr std::array purity_aspects{Aspect::termin, Aspect::sideff_free, Aspect::error_free,
                                    Aspect::bind_ins};

// So many points are tried one by one for the blame.
constexpr std::size_t max_suspects = 64;

class LastingFacts final : public VariableFacts {
 public:
  explicit LastingFacts(const VariableFacts& facts) : facts_(facts) {}
  Facts of(VariableId variable) const override { return lasting(facts_.of(variable)); }

 private:
  const VariableFacts& facts_;
};

Aspect aspect_of(PurityProperty property) {
  const auto* found = std::ranges::find(purity_aspects, property, property_of);
  if (found == purity_aspects.end()) throw std::invalid_argument("not a property of purity");
  return *found;
}

// A goal, as far as it can be told without an analysis.
struct Question {
  Properties asserted;
  const Surveyed* procedure = nullptr;  // whose clauses may show more
  Term call;                            // has the arguments for it
};

// The points with a need that a procedure reaches, the nearest first.
std::vector<const Action*> suspects(Store& store, const Surveyed& root, Aspect aspect) {
  std::vector<const Action*> found;
  std::vector<const Surveyed*> reached{&root};
  std::unordered_set<const Surveyed*> seen{&root};
  for (std::size_t done = 0; done < reached.size() && found.size() < max_suspects; ++done) {
    for (const auto& [leaf, head] : reached[done]->leaves) {
      if (own_need(store, *leaf, aspect) != atoms::truth) found.push_back(leaf);
      if (is_entered(*leaf, aspect) && seen.insert(leaf->callee).second) {
        reached.push_back(leaf->callee);
      }
    }
  }
  return found;
}

}  // namespace

struct Purity::Contents {
  Store& store;
  const Program& program;
  const AssertionTable& assertions;
  PurityOptions options;
  Features features{store, assertions};
  Survey survey{store, program, assertions, features, options.is_fixed};
  std::map<FeatureSet, Inference> inferences;

  Inference& inference(FeatureSet set) {
    if (const auto known = inferences.find(set); known != inferences.end()) return known->second;
    return inferences.try_emplace(set, store, assertions, features.members(set), options.max_steps)
        .first->second;
  }

  // The program's clauses for a fixed predicate may or may not take effect.
  bool is_contested(PredicateKey key) const {
    return program.find(key) != nullptr && assertions.origin(key) == Origin::fixed;
  }

  // A cut that reaches beyond the goal is an effect on the clause around it.
  Question ask(Term goal, const VariableFacts& facts) {
    if (!goal.is_callable() || has_transparent_cut(goal)) return {};
    const PredicateKey key = key_of(goal);
    if (is_contested(key)) return {};
    const Properties asserted = assertions.properties(goal, facts);
    if (program.find(key) != nullptr) return {asserted, survey.of_predicate(key), goal};
    if (!is_control_construct(goal) && assertions.argument_uses(key).empty()) return {asserted};
    const Canonical body = canonical(store, goal);
    return {asserted, &survey.of_body(body.term), store.callable(atoms::call, body.variables)};
  }

  static bool is_hopeless(const Question& question, Aspect aspect) {
    return !(question.asserted.*property_of(aspect)) &&
           (question.procedure == nullptr ||
            question.procedure->outlook[aspect].obstacle != nullptr);
  }

  bool holds(const Question& question, Observation observation, const VariableFacts& facts) {
    if (is_hopeless(question, observation.aspect)) return false;
    if (question.asserted.*property_of(observation.aspect)) return true;
    const Outlook& outlook = question.procedure->outlook[observation.aspect];
    return !outlook.has_needs ||
           inference(outlook.features)
               .is_safe(*question.procedure, observation, question.call, facts);
  }

  const Action* culprit(const Question& question, Aspect aspect, const VariableFacts& facts) {
    if (question.procedure == nullptr) return nullptr;
    if (const Action* obstacle = question.procedure->outlook[aspect].obstacle) return obstacle;
    for (const Action* suspect : suspects(store, *question.procedure, aspect)) {
      if (!holds(question, {aspect, suspect}, facts)) return suspect;
    }
    return nullptr;
  }

  std::optional<Term> condition(PredicateKey key, Aspect aspect, std::span<const Term> arguments) {
    if (is_contested(key)) return std::nullopt;
    const Term trusted = asserted_needs(store, assertions, general_goal(store, key), {})[aspect];
    if (trusted == atoms::truth) return trusted;
    FeatureSet wanted = features.wanted_by(trusted);
    const Surveyed* procedure = survey.of_predicate(key);
    if (procedure != nullptr && procedure->outlook[aspect].obstacle != nullptr) procedure = nullptr;
    if (procedure != nullptr) {
      if (!procedure->outlook[aspect].has_needs) return atoms::truth;
      wanted |= procedure->outlook[aspect].features;
    }
    if (aspect == Aspect::instantiated) wanted = Features::groundness;
    return inference(wanted).describe(procedure, aspect, trusted, arguments);
  }
};

Purity::Purity(Store& store, const Program& program, const AssertionTable& assertions,
               const PurityOptions& options)
    : contents_(new Contents{store, program, assertions, options}) {}

Purity::~Purity() = default;

Properties Purity::of(Term goal, const VariableFacts& facts, const Properties& wanted,
                      bool all_or_none) {
  const LastingFacts known(facts);
  const Question question = contents_->ask(goal, known);
  Properties found;
  if (all_or_none && std::ranges::any_of(purity_aspects, [&](Aspect aspect) {
        return wanted.*property_of(aspect) && Contents::is_hopeless(question, aspect);
      })) {
    return found;
  }
  for (const Aspect aspect : purity_aspects) {
    const PurityProperty property = property_of(aspect);
    if (!(wanted.*property)) continue;
    found.*property = contents_->holds(question, {aspect}, known);
    if (all_or_none && !(found.*property)) break;
  }
  return found;
}

std::optional<Term> Purity::condition(PredicateKey key, PurityProperty property,
                                      std::span<const Term> arguments) {
  return contents_->condition(key, aspect_of(property), arguments);
}

std::optional<Term> Purity::safe_modes(PredicateKey key, std::span<const Term> arguments) {
  return contents_->condition(key, Aspect::instantiated, arguments);
}

std::optional<Blame> Purity::blame(Term goal, const VariableFacts& facts, PurityProperty property) {
  const LastingFacts known(facts);
  const Aspect aspect = aspect_of(property);
  const Question question = contents_->ask(goal, known);
  if (contents_->holds(question, {aspect}, known)) return std::nullopt;
  const Action* culprit = contents_->culprit(question, aspect, known);
  if (culprit == nullptr) return Blame{goal};
  if (culprit->clause != nullptr) return Blame{culprit->goal, culprit->clause};
  return Blame{substitute(contents_->store, culprit->goal, question.call.args())};
}

}  // namespace burnish
