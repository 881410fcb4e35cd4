#include "analysis/modular/module_engine.hpp"

#include <algorithm>
#include <utility>

namespace burnish::modular {

ModuleEngine::ModuleEngine(const Job& job, const Unit& unit, Caution caution, Guess guess,
                           std::unique_ptr<ValueTable> table)
    : job_(job),
      unit_(unit),
      guess_(guess),
      table_(*table),
      engine_(job.store, job.assertions, *this, job.options, std::move(table)) {
  engine_.operations().keep_caution(caution);
  engine_.set_imports(this);
}

Reply ModuleEngine::advance(const Request& request) {
  for (const Answer& answer : request.answers) learn(answer);
  if (!request.answers.empty()) engine_.refresh_imports();
  for (const CallPattern& call : request.calls) {
    engine_.add_call(call.predicate, decode_call(table_, call, job_.store));
    served_.push_back({call});
  }
  engine_.solve();
  report();
  return std::exchange(reply_, {});
}

// From below, an answer only grows, and is widened in time, so that a cycle of imports ends.
void ModuleEngine::learn(const Answer& answer) {
  const PredicateKey predicate = answer.call.predicate;
  Imported& known = answers_[{predicate, decode_call(table_, answer.call, job_.store)}];
  const ValueId success = decode_success(table_, predicate, answer.success, job_.store);
  if (guess_ != Guess::failure) {
    known.success = success;
    return;
  }
  Operations& operations = engine_.operations();
  const ValueId joined = operations.join(known.success, success);
  if (joined == known.success) return;
  const bool is_overdue = known.updates++ > job_.options.widening_delay;
  known.success = is_overdue ? operations.widen(joined, known.success) : joined;
}

ValueId ModuleEngine::answer(PredicateKey predicate, ValueId call) {
  if (const auto known = answers_.find({predicate, call}); known != answers_.end())
    return known->second.success;
  if (guess_ == Guess::failure) return ValueId::bottom;
  ValueId success = engine_.operations().instantiate(call, general_goal(job_.store, predicate));
  for (VariableId i = 0; guess_ == Guess::ground && i < predicate.arity; ++i) {
    if (success != ValueId::bottom) success = table_.assume(success, i, Facts::ground);
  }
  return success;
}

// Which predicates these are depends on other modules, so they come back as calls.
HiddenCalls ModuleEngine::hidden_calls(Term goal) {
  const Reach reach = job_.source.reach_of(goal);
  if (reach.is_everything && !std::exchange(reply_.reach.is_everything, true))
    reply_.unknown_goal = key_of(goal);
  for (const Atom name : reach.names) {
    if (named_.insert(name).second) reply_.reach.names.push_back(name);
  }
  return {.is_complete = reach.is_everything};
}

void ModuleEngine::report() {
  for (std::size_t entry = 0; entry < served_.size(); ++entry) {
    const ValueId success = engine_.success_value(engine_.entry_node(entry));
    if (std::exchange(served_[entry].told, success) != success)
      reply_.answers.push_back({served_[entry].call, encode_pattern(table_, success)});
  }
  for (const NodeId node : engine_.reachable_nodes()) {
    const NodeKey key{engine_.predicate(node), engine_.call_value(node)};
    if (imports(key.first) && asked_.insert(key).second)
      reply_.calls.push_back({key.first, encode_pattern(table_, key.second)});
  }
  std::sort(reply_.calls.begin(), reply_.calls.end());
  reply_.encounters = engine_.operations().encounters();
}

Summary ModuleEngine::summary() {
  Summary summary =
      summarize(engine_, served_.size(), [&](PredicateKey key) { return imports(key); });
  const std::vector<NodeId> reached = engine_.reachable_nodes();
  for (std::size_t i = 0; i < reached.size(); ++i) {
    NodeSummary& node = summary.nodes[i];
    node.call.bytes = encode_pattern(table_, engine_.call_value(reached[i]));
    if (node.success)
      node.success->bytes = encode_pattern(table_, engine_.success_value(reached[i]));
  }
  return summary;
}

}  // namespace burnish::modular
