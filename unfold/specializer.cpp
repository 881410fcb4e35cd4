#include "unfold/specializer.hpp"

#include <algorithm>

#include "term/unify.hpp"

namespace burnish {
namespace {

// A goal that embeds this many of its ancestors is generalized whatever their characteristic trees.
constexpr std::size_t max_embedded_ancestors = 3;
constexpr std::size_t max_ancestors_but_for_constants = 200;
constexpr std::size_t max_versions_of_predicate = 1000;
constexpr std::size_t free_size_of_version = 24;
constexpr std::size_t max_depth_of_closure = 2;

constexpr std::size_t steps_for_each_input_node = 50;
constexpr std::size_t nodes_for_any_version = 100'000;
constexpr std::size_t speculation_share = 50;
constexpr std::size_t shapes_share = 20;
// Code with calls may grow to this share of the code budget, beyond this multiple of the input.
constexpr std::size_t growth_share = 150;
constexpr std::size_t growth_factor = 2;
constexpr std::size_t goals_share = 60;
constexpr std::size_t least_speculation = 1000;
// In a large grammar, each version explores much and keeps little. Beyond the free steps, that is
// given up. One hopeless version counts only so much.
constexpr std::size_t free_exploration = 2'000'000;
constexpr std::size_t exploration_for_each_result = 16;
constexpr std::size_t most_exploration_of_version = 50'000;

class ListedFacts final : public VariableFacts {
 public:
  explicit ListedFacts(std::span<const Facts> facts) : facts_(facts) {}
  Facts of(VariableId variable) const override {
    return variable < facts_.size() ? facts_[variable] : Facts::none;
  }

 private:
  std::span<const Facts> facts_;
};

// Whether the later goal differs only by structures that hold run-time values, as an accumulator
// does.
bool grows_at_run_time(Store& store, Term earlier, Term later) {
  const Generalization general = generalize(store, std::vector{earlier, later});
  bool grows = false;
  for (const std::vector<Term>& values : general.differences) {
    if (values[1].is_compound() && values[1].is_ground()) return false;
    grows = grows || values[1].is_compound();
  }
  return grows;
}

std::size_t saturating_sum(std::size_t left, std::size_t right) {
  return std::min(left, SIZE_MAX - right) + right;
}

}  // namespace

Specializer::Specializer(Store& store, const Program& program, const AssertionTable& assertions,
                         const Restrictions& restrictions, const UnfoldOptions& options,
                         Thrift thrift)
    : own_definitions_(std::make_unique<Definitions>(store, program, assertions, restrictions,
                                                     installed_library_paths())),
      context_(*own_definitions_, options, thrift),
      module_(own_definitions_->scopes.home()) {
  set_budgets();
}

Specializer::Specializer(Consultation& definitions, Atom module, const UnfoldOptions& options,
                         Thrift thrift)
    : context_(definitions, options, thrift), module_(module) {
  set_budgets();
}

void Specializer::set_budgets() {
  const UnfoldOptions& options = context_.options;
  input_size_ = context_.definitions.input_size(module_);
  steps_left_ = saturating_sum(options.max_steps, steps_for_each_input_node * input_size_);
  code_left_ = saturating_sum(options.max_code_size, 2 * input_size_);
  speculation_ = options.max_steps / speculation_share;
  context_.versions.limit_modes(context_.thrift.max_modes());
  shapes_ = std::make_unique<AnswerShapes>(context_, steps_left_ / shapes_share);
  context_.shapes = shapes_.get();

  if (options.rule != UnfoldRule::eager && !context_.thrift.is_utmost()) {
    growth_left_ = options.max_code_size / growth_share + growth_factor * input_size_;
  }
}

Entry Specializer::add_entry(const Entry& entry) {
  const Term goal = context_.definitions.enter_entry(entry.goal);
  entry_predicates_.insert(key_of(goal));
  if (goal != entry.goal || !is_most_general(goal) || !entry.precondition.empty())
    special_entries_.insert(key_of(goal));
  for (const Term arg : goal.args()) add_static_data(context_.definitions.static_data, arg);
  const PatternCall call = call_pattern(context_.store, goal, goal, NoFacts());
  std::vector<Atom> names;
  for (const Term variable : call.arguments) {
    const std::vector<Atom>& given = entry.source.variable_names;
    names.push_back(variable.variable_id() < given.size() ? given[variable.variable_id()] : Atom());
  }
  const VersionId id = context_.versions.find_or_add(call.pattern, no_version, std::move(names));
  Entry renamed = entry;
  renamed.goal = context_.store.callable(context_.versions[id].name, call.arguments);
  return renamed;
}

bool Specializer::defines(PredicateKey predicate) const {
  return context_.versions.find(predicate.name) != no_version;
}

std::vector<Remark> Specializer::remarks(const Analysis& analysis) const {
  std::unordered_set<Term> used;
  for (const NodeId node : analysis.reachable_nodes())
    used.insert(
        context_.versions[context_.versions.find(analysis.predicate(node).name)].pattern.goal);
  return context_.remarks.about(used);
}

Term Specializer::goal_of(PredicateKey predicate) const {
  const GoalPattern& pattern = context_.versions[context_.versions.find(predicate.name)].pattern;
  if (!pattern.answer) return pattern.goal;
  Store& store = context_.store;
  const Term goal = map_variables(store, pattern.goal, [&](VariableId id) {
    return is_untouched(pattern.answer.arg(id)) ? Term::variable(id) : pattern.answer.arg(id);
  });
  return canonical(store, store.compound(atoms::comma, {pattern.answer, goal})).term.arg(1);
}

Derivation Specializer::derivation_of(const Definition& definition) const {
  const auto found = derivations_.find(&definition);
  return found == derivations_.end() ? Derivation() : found->second;
}

const Definition& Specializer::define(PredicateKey predicate, std::span<const Facts> arguments) {
  if (stops_when_overgrown_ && is_overgrown()) throw Overgrown();
  const VersionId id = context_.versions.find(predicate.name);
  const auto definition_for = [&](const std::vector<Facts>& facts) -> const Definition& {
    const auto [place, added] = definitions_.try_emplace({id, facts});
    if (added) {
      Resultants made = make_rule(id, facts);
      place->second.rules.push_back(std::move(made.rule));
      if (!made.derivation.empty())
        derivations_.emplace(&place->second, std::move(made.derivation));
    }
    place->second.sums_up_tables = true;
    return place->second;
  };
  // Call patterns that decide nothing share one definition.
  std::vector<Facts> useful(arguments.size(), Facts::none);
  const Definition& plain = definition_for(useful);
  if (is_exhausted() || !decides_a_goal(plain.rules.front(), arguments, useful)) return plain;
  return definition_for(useful);
}

// Copies to `useful` the facts about the arguments of each emitted builtin that they would decide.
bool Specializer::decides_a_goal(const Rule& rule, std::span<const Facts> arguments,
                                 std::vector<Facts>& useful) {
  const ListedFacts facts(arguments);
  const EvaluationContext evaluation{context_.store, facts, rule.variable_count,
                                     context_.options.max_term_size, 1};
  const auto is_known = [](Facts known) { return known != Facts::none; };
  if (std::ranges::none_of(arguments, is_known)) return false;
  for_each_goal(rule.body, [&](const Goal& goal) {
    if (!goal.traits.builtin || !context_.assertions.evaluate(goal.term, evaluation)) return;
    for_each_variable(goal.term, [&](VariableId variable) {
      if (variable < arguments.size()) useful[variable] = arguments[variable];
    });
  });
  return std::ranges::any_of(useful, is_known);
}

Resultants Specializer::make_rule(VersionId id, std::span<const Facts> arguments) {
  Version& version = context_.versions[id];
  const Term goal = version.pattern.goal;
  if (is_control_construct(goal) || context_.unfoldable(goal) == nullptr) {
    return accept(unfold_within_budgets(id, arguments, context_.options.rule));
  }
  const Term most_general = context_.store.callable(goal.name(), numbered_variables(goal.arity()));
  const bool is_foreign = is_of_another_module(goal) || has_its_original(goal);
  if (is_foreign && goal == most_general) return call_by_name(id);
  if (goal == most_general && is_too_much(id)) return call_by_name(id);
  const bool is_new = !version.characteristic_tree;
  if (is_new && goal != most_general &&
      (is_exhausted() || versions_of_[key_of(goal)] >= max_versions_of_predicate)) {
    ++context_.statistics.budgets_spent;
    return call_of(most_general, id, spent_budget());
  }

  std::vector<VersionId> alike;
  if (is_new && goal != most_general) {
    alike = embedded_ancestors(id, Embedded::but_for_constants);
    const std::vector<VersionId> embedded = embedded_ancestors(id, Embedded::yes);
    for (const VersionId ancestor : embedded) {
      const Term earlier = context_.versions[ancestor].pattern.goal;
      const Term general = generalized(goal, earlier);
      if (general != goal && grows_at_run_time(context_.store, earlier, goal))
        return call_of(general, id, Remark::Kind::loop, ancestor);
    }
    if (embedded.size() >= max_embedded_ancestors ||
        alike.size() >= max_ancestors_but_for_constants) {
      for (const VersionId ancestor : embedded.empty() ? alike : embedded) {
        const Term general = generalized(goal, context_.versions[ancestor].pattern.goal);
        if (general != goal) return call_of(general, id, Remark::Kind::loop, ancestor);
      }
    }
  }
  Resultants resultants = unfold_within_budgets(id, arguments, context_.options.rule);
  if (resultants.lacks_shape) return call_without_shape(goal, id);
  for (const VersionId ancestor : alike) {
    if (context_.versions[ancestor].characteristic_tree != resultants.characteristic_tree) continue;
    const Term general = generalized(goal, context_.versions[ancestor].pattern.goal);
    if (general != goal) return call_of(general, id, Remark::Kind::loop, ancestor);
  }
  if (is_new && goal != most_general &&
      !context_.thrift.pays(resultants.tally, free_size_of_version) &&
      (is_foreign || ++unpaid_versions_of_[key_of(goal)] > context_.thrift.max_unpaid_versions())) {
    const Term general = with_closures_only(goal);
    if (general != goal) return call_of(general, id, Remark::Kind::unpaid);
  }
  const std::size_t own_size = free_size_of_version + 2 * context_.unfoldable(goal)->code_size();
  if (context_.options.rule == UnfoldRule::balanced &&
      !context_.thrift.pays(resultants.tally, own_size)) {
    resultants = unfold_within_budgets(id, arguments, UnfoldRule::determinate);
    if (resultants.lacks_shape) return call_without_shape(goal, id);
  }
  if (version.pattern.answer) ++context_.statistics.shaped_answers;
  version.characteristic_tree = resultants.characteristic_tree;
  ++versions_of_[key_of(goal)];
  ++context_.statistics.versions;
  return accept(std::move(resultants));
}

// The most general goal that still has the goal's closures, without which its calls are meta-calls.
Term Specializer::with_closures_only(Term goal) const {
  Store& store = context_.store;
  VariableId next = goal.variable_limit();
  const auto reduce = [&](const auto& self, Term term, std::size_t depth) -> Term {
    if (depth > 0 && context_.definitions.is_closure(term)) return term;
    if (!term.is_compound() || depth > max_depth_of_closure) return Term::variable(next++);
    std::vector<Term> args;
    for (const Term arg : term.args()) args.push_back(self(self, arg, depth + 1));
    const auto is_dropped = [&](Term arg) { return arg.is_variable(); };
    return depth > 0 && std::ranges::all_of(args, is_dropped) ? Term::variable(next++)
                                                              : store.compound(term.name(), args);
  };
  return canonical(store, reduce(reduce, goal, 0)).term;
}

bool Specializer::is_of_another_module(Term goal) const {
  const Atom module = context_.definitions.module_of(key_of(goal));
  return module && module != module_ && !goal.is("clause", 2);
}

bool Specializer::has_its_original(Term goal) const {
  return context_.thrift.calls_originals() && can_stay_as_it_is(goal);
}

bool Specializer::can_stay_as_it_is(Term goal) const {
  return !entry_predicates_.contains(key_of(goal)) && !goal.is("clause", 2) &&
         context_.definitions.defines(key_of(goal));
}

bool Specializer::is_too_much(VersionId id) {
  const Term goal = context_.versions[id].pattern.goal;
  const bool is_huge = context_.unfoldable(goal)->size() > max_general_clauses(context_.options);
  if (!is_crowded_ && !is_huge) return false;
  // An entry for all calls can serve the other versions of its predicate.
  const bool has_general_entry = context_.versions[id].parent != no_version &&
                                 entry_predicates_.contains(key_of(goal)) &&
                                 !special_entries_.contains(key_of(goal));
  if (!can_stay_as_it_is(goal) && !has_general_entry) return false;
  ++context_.statistics.budgets_spent;
  context_.remarks.add({Remark::Kind::step_budget, goal}, goal);
  return true;
}

// That module is specialized for all calls of the predicate, so a copy here would gain nothing.
Resultants Specializer::call_by_name(VersionId id) {
  const Version& version = context_.versions[id];
  assert(!version.pattern.answer && "a most general goal gets no shape");
  const Term goal = version.pattern.goal;
  Resultants call{
      {context_.store.callable(version.name, goal.args()),
       Goal::call(context_.store.callable(declared_name(context_.store, goal.name()), goal.args())),
       goal.arity(), version.variable_names}};
  if (context_.options.records_derivations)
    call.derivation = {{.stops = {{{StopCause::Kind::by_name}, goal}}}};
  return call;
}

Resultants Specializer::accept(Resultants resultants) {
  results_ += resultants.tally.gain + resultants.tally.size;
  if (explored_ > free_exploration + exploration_for_each_result * results_) steps_left_ = 0;
  is_crowded_ = is_crowded(context_.statistics.versions, steps(),
                           context_.definitions.predicates_read(), context_.options);
  code_left_ -= std::min(code_left_, resultants.tally.size);
  // A table of answers is worth its size.
  if (resultants.tally.weight > 0) {
    growth_left_ -= std::min(growth_left_, resultants.tally.size);
    unfolded_ = unfolded_ + resultants.tally;
  }
  return resultants;
}

// One version may take only a share of what is left, so that a hopeless one does not starve the
// rest.
Resultants Specializer::unfold_within_budgets(VersionId id, std::span<const Facts> arguments,
                                              UnfoldRule rule) {
  const Term goal = context_.versions[id].pattern.goal;
  std::vector<Allowance> attempts;
  if (is_exhausted()) {
    context_.remarks.add({spent_budget(), goal}, goal);
  } else {
    // What a huge input adds to the budgets is for its many versions, not for any one of them.
    const PreparedPredicate* own = is_control_construct(goal) ? nullptr : context_.unfoldable(goal);
    const std::size_t own_size = own == nullptr ? 0 : own->code_size();
    const std::size_t base = context_.options.max_code_size / goals_share;
    const std::size_t goals = base + std::min(input_size_ / 4, 2 * base + own_size);
    const std::size_t steps =
        std::min(steps_left_,
                 saturating_sum(context_.options.max_steps,
                                steps_for_each_input_node * (own_size + nodes_for_any_version)));
    attempts.push_back({rule, false, steps / 2, code_left_, speculation_, goals});
    attempts.push_back(
        {UnfoldRule::determinate, false, steps / 16, code_left_ / 4, least_speculation, goals});
  }
  attempts.push_back({UnfoldRule::determinate, true});
  for (const Allowance& allowance : attempts) {
    Unfolder unfolder(context_, id, allowance);
    std::optional<Resultants> resultants = unfolder.unfold(arguments);
    context_.statistics.steps += unfolder.steps();
    context_.statistics.peak_ancestors =
        std::max(context_.statistics.peak_ancestors, unfolder.peak_ancestors());
    explored_ += std::min(unfolder.steps(), most_exploration_of_version);
    steps_left_ -= std::min(steps_left_, unfolder.steps());
    if (unfolder.speculation_failed()) speculation_ = std::max(speculation_ / 2, least_speculation);
    if (resultants) return std::move(*resultants);
    ++context_.statistics.budgets_spent;
    const bool is_steps = unfolder.steps() > allowance.steps;
    context_.remarks.add({is_steps ? Remark::Kind::step_budget : Remark::Kind::size_budget, goal},
                         goal);
  }
  assert(false && "unfolding the root alone needs no budget");
  return {};
}

// From the nearest upwards.
std::vector<VersionId> Specializer::embedded_ancestors(VersionId id, Embedded at_least) {
  const Term goal = context_.versions[id].pattern.goal;
  std::vector<VersionId> found;
  const std::uint32_t least = context_.versions.least_depth(key_of(goal));
  for (VersionId up = context_.versions[id].parent;
       up != no_version && context_.versions[up].depth >= least;
       up = context_.versions[up].parent) {
    const Term earlier = context_.versions[up].pattern.goal;
    if (key_of(earlier) == key_of(goal) && earlier != goal &&
        context_.embedding.compare(earlier, goal) >= at_least) {
      found.push_back(up);
    }
  }
  steps_left_ -= std::min(steps_left_, context_.embedding.take_work());
  return found;
}

Term Specializer::generalized(Term goal, Term ancestor) const {
  const Term general = generalize(context_.store, std::vector{goal, ancestor}).term;
  return general.variable_limit() <= std::max(goal.variable_limit(), max_arity) ? general : goal;
}

// The definition of a version as a call of the version for a more general goal.
Resultants Specializer::call_of(Term general, VersionId id, Remark::Kind why, VersionId ancestor) {
  ++context_.statistics.generalizations;
  const Version& version = context_.versions[id];
  const Term earlier = ancestor == no_version ? Term() : context_.versions[ancestor].pattern.goal;
  context_.remarks.add({why, version.pattern.goal, earlier, general}, version.pattern.goal);
  if (earlier)
    return delegation(general, id, {StopCause::Kind::embedding, earlier, version.pattern.goal});
  return delegation(
      general, id,
      {why == Remark::Kind::unpaid ? StopCause::Kind::unpaid : StopCause::Kind::budget});
}

Resultants Specializer::delegation(Term general, VersionId id, const StopCause& cause) {
  Resultants resultants = Unfolder(context_, id, {}).delegate(general, cause);
  return resultants.lacks_shape ? call_without_shape(general, id, cause) : std::move(resultants);
}

// The callee's last calls have no shapes either, so a loop comes through here only once.
Resultants Specializer::call_without_shape(Term general, VersionId id, const StopCause& cause) {
  context_.shapes = nullptr;
  Resultants resultants = Unfolder(context_, id, {}).delegate(general, cause);
  context_.shapes = shapes_.get();
  assert(!resultants.lacks_shape);
  return resultants;
}

}  // namespace burnish
