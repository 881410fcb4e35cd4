#include "analysis/engine.hpp"

#include <utility>

#include "analysis/components.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

// Components are found again once there is a new arc for so many nodes, which keeps the cost of all
// searches in proportion to the arcs.
constexpr std::size_t nodes_per_new_arc = 8;

}  // namespace

std::unique_ptr<Analysis> make_analysis(Store& store, const AssertionTable& assertions,
                                        DefinitionSource& source, const AnalysisOptions& options,
                                        std::unique_ptr<ValueTable> domain) {
  return std::make_unique<Engine>(store, assertions, source, options, std::move(domain));
}

Engine::Engine(Store& store, const AssertionTable& assertions, DefinitionSource& source,
               AnalysisOptions options, std::unique_ptr<ValueTable> domain)
    : store_(store),
      assertions_(assertions),
      source_(&source),
      options_(std::move(options)),
      operations_(store, assertions, std::move(domain), statistics_),
      events_(options_.order) {}

std::size_t Engine::add_entry(const Entry& entry) {
  enter(roots_.emplace_back(Root{entry}));
  return roots_.size() - 1;
}

std::size_t Engine::add_call(PredicateKey predicate, ValueId pattern) {
  const Term goal = store_.callable(predicate.name, numbered_variables(predicate.arity));
  enter(roots_.emplace_back(Root{{{}, goal}, pattern, true}));
  return roots_.size() - 1;
}

void Engine::enter(Root& root) {
  const PredicateKey key = key_of(root.entry.goal);
  if (!root.is_given_by_value)
    root.pattern = operations_.entry_pattern(root.entry, source_->has_plain_entry_variables());
  root.pattern = call_pattern(key, root.pattern);
  nodes_[add_root(key, root.pattern)].is_stated_entry = true;
}

NodeId Engine::add_root(PredicateKey predicate, ValueId pattern) {
  const NodeId id = node_for(predicate, pattern);
  nodes_[id].is_entry = true;
  if (nodes_[id].is_in_doubt()) redo(id);
  wake(id);
  return id;
}

void Engine::follow_hidden_calls(Term goal) {
  if (!followed_goals_.insert(goal).second || has_all_hidden_roots_) return;
  const HiddenCalls calls = source_->hidden_calls(goal);
  has_all_hidden_roots_ = calls.is_complete;
  for (const PredicateKey key : calls.predicates) {
    const ValueId pattern = operations_.unknown_pattern(key.arity);
    if (hidden_roots_.emplace(key, pattern).second) add_root(key, pattern);
  }
}

void Engine::update_components() {
  if (unordered_arcs_ * nodes_per_new_arc < nodes_.size()) return;
  unordered_arcs_ = 0;
  Successors callees(nodes_.size());
  for (NodeId id = 0; id < nodes_.size(); ++id) {
    for (const Cell& cell : nodes_[id].cells) {
      if (cell.callee != no_node) callees[id].push_back(cell.callee);
    }
  }
  events_.set_components(find_components(callees));
}

void Engine::solve() {
  if (operations_.retreat()) restart();
  run_events();
  operations_.count_widenings();
}

void Engine::run_events() {
  while (!events_.empty()) {
    store_.throw_if_cancelled();
    if (options_.order == EventOrder::components) update_components();
    const Resumption event = events_.pop();
    Node& node = nodes_[event.node];
    if (node.callers == 0 && !node.is_entry && node.standing != Standing::redone) {
      node.parked.push_back(event);
    } else if (event.rule == Resumption::new_call) {
      define(event.node);
      if (imports_ != nullptr && operations_.retreat()) restart();
    } else {
      scan(event);
      if (operations_.retreat()) restart();
    }
  }
}

void Engine::restart() {
  ++statistics_.restarts;
  clear_table();
  for (Root& root : roots_) {
    if (operations_.has_given_up_domain()) root.is_given_by_value = false;
    enter(root);
  }
}

void Engine::clear_table() {
  events_.clear();
  nodes_.clear();
  // A definition that is compiled must stay listed, so that a change can find it.
  for (auto& [predicate, variants] : variants_)
    variants = {.definitions = std::move(variants.definitions)};
  hidden_roots_.clear();
  followed_goals_.clear();
  redone_.clear();
  has_all_hidden_roots_ = has_stale_hidden_roots_ = has_changed_ = false;
}

ValueId Engine::call_pattern(PredicateKey predicate, ValueId arguments) {
  return options_.is_goal_independent ? operations_.unknown_pattern(predicate.arity) : arguments;
}

NodeId Engine::node_for(PredicateKey predicate, ValueId pattern) {
  Variants& variants = variants_[predicate];
  if (const auto known = variants.exact.find(pattern); known != variants.exact.end()) {
    return known->second;
  }
  if (std::exchange(variants.epoch, epoch_) != epoch_) variants.made_in_epoch = 0;
  if (variants.made_in_epoch >= options_.max_variants) return merge(predicate, variants, pattern);
  ++variants.made_in_epoch;
  return variants.exact.emplace(pattern, add_node(predicate, variants, pattern)).first->second;
}

// A definition is right for one call pattern only, so a larger pattern needs a new node.
NodeId Engine::merge(PredicateKey predicate, Variants& variants, ValueId pattern) {
  const NodeId old = variants.merged;
  if (old == no_node) return variants.merged = add_node(predicate, variants, pattern);
  const ValueId previous = nodes_[old].call;
  const ValueId widened = operations_.widen(operations_.join(previous, pattern), previous);
  if (widened == previous) return old;
  ++statistics_.widenings;
  variants.merged = add_node(predicate, variants, widened);
  nodes_[variants.merged].is_entry = std::exchange(nodes_[old].is_entry, false);
  resume_dependents(old);
  return variants.merged;
}

NodeId Engine::add_node(PredicateKey predicate, Variants& variants, ValueId pattern) {
  const auto id = static_cast<NodeId>(nodes_.size());
  nodes_.push_back({predicate, pattern});
  nodes_.back().older_variant = std::exchange(variants.newest, id);
  ++statistics_.nodes;
  events_.push({id});
  return id;
}

void Engine::wake(NodeId id) {
  for (const Resumption event : std::exchange(nodes_[id].parked, {})) events_.push(event);
}

void Engine::define(NodeId id) {
  Node& node = nodes_[id];
  if (imports_ != nullptr && imports_->imports(node.predicate)) {
    install(node, {&no_rules_, std::make_shared<const Code>()});
    if (!node.next_answer) node.next_answer = imports_->answer(node.predicate, node.call);
    return import_answer(id);
  }
  install(node, compiled_for(id));
  for (const StepId start : node.code->starts) start_rule(id, start);
}

void Engine::import_answer(NodeId id) {
  Node& node = nodes_[id];
  node.success = std::exchange(node.next_answer, std::nullopt).value_or(node.success);
  resume_dependents(id);
}

Engine::Compiled Engine::compiled_for(NodeId id) {
  const PredicateKey predicate = nodes_[id].predicate;
  const Definition& definition = source_->define(predicate, call_facts(id));
  std::shared_ptr<const Code>& code = codes_[&definition];
  if (!code) {
    code = std::make_shared<const Code>(
        compile(store_, assertions_, *source_, operations_.equations(), definition));
    variants_[predicate].definitions.push_back(&definition);
    ++statistics_.definitions;
  }
  return {&definition, code};
}

void Engine::install(Node& node, Compiled compiled) {
  node.definition = compiled.definition;
  node.code = std::move(compiled.code);
  node.cells.resize(node.code->steps.size());
  node.pending.assign(node.code->starts.size(), {});
}

void Engine::start_rule(NodeId id, StepId start) {
  nodes_[id].cells[start].state = nodes_[id].call;
  resume({id, start});
}

// Edges lead forwards, so taking the lowest step first runs each one once.
void Engine::scan(Resumption event) {
  Node& node = nodes_[event.node];
  PendingSteps& pending = node.pending[event.rule];
  if (!pending.empty()) ++statistics_.clause_scans;
  while (!pending.empty()) {
    const StepId step = pending.top();
    pending.pop();
    node.cells[step].is_pending = false;
    ++statistics_.steps;
    if (node.code->steps[step].kind == Step::Kind::exit) {
      return succeed(event.node, node.cells[step].state);
    }
    run({event.node, step});
  }
}

void Engine::run(Place place) {
  const Node& node = nodes_[place.node];
  const Step& step = node.code->steps[place.step];
  const ValueId state = transfer(place, step, node.cells[place.step].state);
  follow(place.node, step.next, state);
  follow(place.node, step.alternative, state);
}

ValueId Engine::transfer(Place place, const Step& step, ValueId state) {
  switch (step.kind) {
    case Step::Kind::unify:
      return operations_.unify(state, step.term, step.aliasing);
    case Step::Kind::call:
      return call(place, step.term, state);
    case Step::Kind::builtin:
      follow_hidden_calls(step.term);
      return operations_.builtin(state, step.term);
    case Step::Kind::refute:
      return operations_.refute(state, step.term);
    case Step::Kind::instantiate:
      return operations_.instantiate(state, step.term);
    case Step::Kind::answer:
      mark({place.node, place.step + 1});
      break;
    case Step::Kind::collect: {
      const Node& node = nodes_[place.node];
      const StepId answer = place.step - 1;
      return operations_.collect(state, step.term, node.cells[answer].state,
                                 node.code->steps[answer].term);
    }
    case Step::Kind::pass:
    case Step::Kind::exit:
      break;
  }
  return state;
}

ValueId Engine::call(Place place, Term goal, ValueId state) {
  const PredicateKey key = key_of(goal);
  const NodeId callee = node_for(key, call_pattern(key, operations_.project(state, goal)));
  // A new rule may call upwards, and an answer in doubt must not support itself.
  if (nodes_[callee].is_in_doubt()) redo(callee);
  move_arc(place, callee);
  return operations_.extend(state, goal, nodes_[callee].success);
}

void Engine::move_arc(Place place, NodeId callee) {
  const NodeId old = std::exchange(nodes_[place.node].cells[place.step].callee, callee);
  if (old == callee) return;
  if (old != no_node && old != place.node) --nodes_[old].callers;
  ++unordered_arcs_;
  nodes_[callee].dependents.push_back({place, nodes_[place.node].generation});
  if (callee == place.node) return;
  ++nodes_[callee].callers;
  wake(callee);
}

void Engine::follow(NodeId id, const Edge& edge, ValueId state) {
  if (edge.target == no_step) return;
  ValueId& target = nodes_[id].cells[edge.target].state;
  const ValueId joined = operations_.join(target, operations_.forget(state, edge.dying));
  if (std::exchange(target, joined) != joined) mark({id, edge.target});
}

void Engine::succeed(NodeId id, ValueId state) {
  Node& node = nodes_[id];
  const ValueId joined = operations_.join(node.success, state);
  if (joined == node.success) return;
  const bool is_overdue = node.updates++ > options_.widening_delay;
  node.success = is_overdue ? operations_.widen(joined, node.success) : joined;
  if (node.success != joined) ++statistics_.widenings;
  resume_dependents(id);
}

// Returns whether the step is the only one that its rule has pending, and was not so before.
bool Engine::mark(Place place) {
  Node& node = nodes_[place.node];
  if (std::exchange(node.cells[place.step].is_pending, true)) return false;
  PendingSteps& pending = node.pending[node.code->steps[place.step].rule];
  pending.push(place.step);
  return pending.size() == 1;
}

void Engine::resume(Place place) {
  if (mark(place)) events_.push({place.node, nodes_[place.node].code->steps[place.step].rule});
}

void Engine::resume_dependents(NodeId id) {
  for (const Arc& arc : arcs_to(id)) {
    if (!leads_to(arc.place, id)) continue;
    Node& caller = nodes_[arc.place.node];
    if (!caller.is_in_doubt()) {
      resume(arc.place);
    } else if (nodes_[id].standing != Standing::redone || is_superseded(id)) {
      caller.standing = Standing::wrong;
    }
  }
}

bool Engine::is_superseded(NodeId id) const {
  return find_node(nodes_[id].predicate, nodes_[id].call) != id;
}

// But for those of callers that were reset since.
const std::vector<Engine::Arc>& Engine::arcs_to(NodeId id) {
  std::vector<Arc>& arcs = nodes_[id].dependents;
  if (has_changed_) {
    std::erase_if(arcs,
                  [&](Arc arc) { return arc.generation != nodes_[arc.place.node].generation; });
  }
  return arcs;
}

bool Engine::leads_to(Place place, NodeId callee) const {
  const std::vector<Cell>& cells = nodes_[place.node].cells;
  return place.step < cells.size() && cells[place.step].callee == callee;
}

}  // namespace burnish
