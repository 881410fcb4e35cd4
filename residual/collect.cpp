#include "residual/collect.hpp"

#include <algorithm>
#include <array>

#include "residual/passes.hpp"
#include "term/traverse.hpp"
#include "unfold/control.hpp"

namespace burnish {
namespace {

using Kind = Goal::Kind;
using NodeNames = std::unordered_map<NodeId, Atom>;

class PointFacts final : public VariableFacts {
 public:
  explicit PointFacts(const Point& point) : facts_(point.facts.begin(), point.facts.end()) {}
  Facts of(VariableId variable) const override {
    const auto found = facts_.find(variable);
    return found == facts_.end() ? Facts::none : found->second;
  }

 private:
  std::unordered_map<VariableId, Facts> facts_;
};

// A copy of a node's code, with what the analysis found at each goal put to use.
class NodeCode {
 public:
  NodeCode(Residual& residual, const Analysis& analysis, const NodeNames& names, NodeId node)
      : residual_(residual), analysis_(analysis), names_(names), node_(node) {}

  Goal copy(const Goal& goal) const {
    Goal result{goal.kind, goal.term, {}, goal.argument, goal.traits, goal.source};
    for (const Goal& part : goal.parts) result.parts.push_back(copy(part));
    if (goal.kind != Kind::call && goal.kind != Kind::meta_call && !is_unification(goal))
      return result;

    const std::optional<Point> point = analysis_.point(node_, goal);
    if (point && point->callee)
      result.term = residual_.store.callable(names_.at(*point->callee), goal.term.args());
    use_point(residual_, result, point);
    return result;
  }

 private:
  Residual& residual_;
  const Analysis& analysis_;
  const NodeNames& names_;
  NodeId node_;
};

// The first call within a body, to name it by.
PredicateKey source_of(Store& store, Term goal) {
  while (is_control_construct(goal)) goal = goal.arg(0);
  goal = innermost(Atom(), goal).goal;
  return {declared_name(store, goal.name()), goal.arity()};
}

// Tests that `value` is an instance of `pattern`, and binds the pattern's variables.
void add_instance_test(Store& store, Rule& rule, Term value, Term pattern, std::vector<Term>& bound,
                       Goal& tests) {
  const auto test = [&](Term goal) { tests.parts.push_back(Goal::call(goal)); };
  std::vector<std::pair<Term, Term>> pending{{value, pattern}};
  while (!pending.empty()) {
    const auto [variable, part] = pending.back();
    pending.pop_back();
    if (part.is_variable() && !bound[part.variable_id()]) {
      bound[part.variable_id()] = variable;
    } else if (part.is_variable() || part.is_ground()) {
      test(store.compound(atoms::identical, {variable, substitute(store, part, bound)}));
    } else {
      std::vector<Term> args;
      for (const Term arg : part.args())
        pending.emplace_back(args.emplace_back(add_variable(rule)), arg);
      test(store.compound("nonvar", {variable}));
      tests.parts.push_back(
          {Kind::unify,
           store.compound(atoms::equals, {variable, store.compound(part.name(), args)})});
    }
  }
}

// Keeps of `common` what this entry says too of each argument.
void meet_argument_facts(const Entry& entry, bool is_first, std::vector<Facts>& common) {
  common.resize(entry.goal.arity());
  for (std::size_t i = 0; i < common.size(); ++i) {
    const Term arg = entry.goal.arg(i);
    const bool is_described = arg.is_variable() && arg.variable_id() < entry.facts.size();
    const Facts facts = is_described ? lasting(entry.facts[arg.variable_id()]) : Facts::none;
    common[i] = is_first ? facts : common[i] & facts;
  }
}

struct EntryCall {
  const Entry* entry;
  Term call;
};

Rule dispatch(Store& store, Atom name, const std::vector<EntryCall>& calls) {
  const Entry& last = *calls.back().entry;
  Rule rule{store.callable(name, last.goal.args()), Goal::call(calls.back().call),
            last.goal.variable_limit(), last.source.variable_names};
  if (calls.size() == 1) return rule;

  std::vector<Term> parameters;
  for (std::size_t i = 0; i < last.goal.arity(); ++i) parameters.push_back(add_variable(rule));
  const Term head = store.callable(name, parameters);
  rule.body = as_conjunction(std::move(rule.body));
  rule.body.parts.insert(rule.body.parts.begin(),
                         {Kind::unify, store.compound(atoms::equals, {head, rule.head})});
  rule.head = head;
  for (std::size_t i = calls.size() - 1; i-- > 0;) {
    const Entry& entry = *calls[i].entry;
    std::vector<Term> bound(entry.goal.variable_limit());
    Goal tests;
    for (std::size_t arg = 0; arg < parameters.size(); ++arg) {
      add_instance_test(store, rule, parameters[arg], entry.goal.arg(arg), bound, tests);
    }
    for (const Term condition : entry.precondition)
      tests.parts.push_back(Goal::call(substitute(store, condition, bound)));
    rule.body =
        make_conditional(std::move(tests), Goal::call(substitute(store, calls[i].call, bound)),
                         std::move(rule.body));
  }
  return rule;
}

}  // namespace

void use_point(Residual& residual, Goal& goal, const std::optional<Point>& point) {
  if (point && !point->callee && goal.traits.builtin && !point->facts.empty()) {
    evaluate_builtin(residual, goal, PointFacts(*point));
    if (goal.kind != Kind::call) ++residual.goals_decided;
  }
  if (point && point->can_succeed) return;
  if (!point || is_harmless(goal)) {
    goal = {Kind::disjunction, Term(), {}, goal.argument};
  } else if (!is_unification(goal)) {
    goal.traits.dead_end = true;
  }
}

bool is_general(const Entry& entry) {
  return entry.precondition.empty() && is_most_general(entry.goal);
}

bool has_testable_precondition(const Entry& entry) {
  static constexpr std::array tests{"var",    "nonvar",  "ground", "atom",    "atomic",
                                    "number", "integer", "float",  "compound"};
  return std::ranges::all_of(entry.precondition, [&](Term condition) {
    return condition.arity() == 1 && condition.variable_limit() <= entry.goal.variable_limit() &&
           std::ranges::find(tests, condition.name().text()) != tests.end();
  });
}

void collect(Residual& residual, const Analysis& analysis, const Specializer& specializer,
             std::span<const Entry> entries) {
  Store& store = residual.store;
  const std::vector<NodeId> nodes = analysis.reachable_nodes();
  residual.last_item_read = specializer.last_item_read();
  NodeNames names;
  for (const NodeId node : nodes) {
    names.emplace(
        node, residual.add(source_of(store, specializer.goal_of(analysis.predicate(node)))).name);
  }
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    Procedure& procedure = residual.procedures[i];
    const Rule& rule = analysis.definition(nodes[i]).rules.front();
    const Term head = store.callable(procedure.name, rule.head.args());
    Goal body = NodeCode(residual, analysis, names, nodes[i]).copy(rule.body);
    simplify_control(body);
    update_meta_calls(store, body);
    procedure.rules.push_back({head, std::move(body), rule.variable_count, rule.variable_names});
    procedure.meaning =
        store.compound(atoms::equals, {head, specializer.goal_of(analysis.predicate(nodes[i]))});
    procedure.meaning_names = rule.variable_names;
    procedure.meaning_names.resize(head.arity());
  }

  std::vector<PredicateKey> order;
  std::unordered_map<PredicateKey, std::vector<EntryCall>> calls;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    std::vector<EntryCall>& known = calls[key_of(entries[i].goal)];
    if (known.empty()) order.push_back(key_of(entries[i].goal));
    meet_argument_facts(entries[i], known.empty(), residual.entry_facts[key_of(entries[i].goal)]);
    known.push_back({&entries[i], store.callable(names.at(analysis.entry_node(i)),
                                                 variables_of(entries[i].goal))});
  }
  for (const PredicateKey key : order) {
    Procedure& procedure = residual.add(key);
    procedure.is_entry = true;
    procedure.rules.push_back(dispatch(store, procedure.name, calls.at(key)));
  }
}

}  // namespace burnish
