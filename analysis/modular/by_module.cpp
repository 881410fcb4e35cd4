// Modular analysis from the entries to one table.
#include <algorithm>

#include "analysis/modular/scheduler.hpp"
#include "program/scopes.hpp"
#include "term/traverse.hpp"

namespace burnish::modular {
namespace {

// Puts the sessions' nodes in the order in which one engine would list them. Of several nodes for
// one call pattern, each is right, and the first stands for all.
class TableJoiner {
 public:
  explicit TableJoiner(Tables& tables) : tables_(tables) {}

  // Nothing for a call of a module that was not analysed.
  std::optional<std::uint32_t> reach(const CallPattern& call) {
    const auto place = tables_.places.find(call);
    if (place == tables_.places.end()) return std::nullopt;
    return reach(place->second.first, place->second.second);
  }

  void close() {
    while (done_ < reached_.size()) {
      const auto [summary, index] = reached_[done_++];
      for (const std::uint32_t callee : node(summary, index).callees) {
        const NodeSummary& next = node(summary, callee);
        next.is_imported ? reach({next.predicate, next.call.bytes}) : reach(summary, callee);
      }
    }
  }

  std::vector<NodeSummary> take() {
    std::vector<NodeSummary> nodes;
    nodes.reserve(reached_.size());
    for (const auto& [summary, index] : reached_)
      nodes.emplace_back(std::move(node(summary, index))).callees.clear();
    return nodes;
  }

 private:
  NodeSummary& node(std::uint32_t summary, std::uint32_t index) {
    return tables_.summaries[summary].nodes[index];
  }
  std::optional<std::uint32_t> reach(std::uint32_t summary, std::uint32_t index) {
    const NodeSummary& found = node(summary, index);
    const auto [place, is_new] =
        numbers_.try_emplace({found.predicate, found.call.bytes}, reached_.size());
    if (is_new) reached_.emplace_back(summary, index);
    return place->second;
  }

  Tables& tables_;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> reached_;
  std::unordered_map<CallPattern, std::uint32_t, CallPatternHash> numbers_;
  std::size_t done_ = 0;
};

class ModularAnalysis {
 public:
  ModularAnalysis(const Job& job, const Units& units, bool trusts_cache)
      : job_(job), units_(units), trusts_cache_(trusts_cache) {
    for (UnitId id = 0; id < units.size(); ++id)
      ledger_.journals.emplace_back(job, units[id], trusts_cache);
    ledger_.cautions.resize(units.size());
    ledger_.has_run.resize(units.size());
  }

  Outcome run() {
    while (true) {
      Boundary boundary(job_, units_, ledger_.encounters.demanded, trusts_cache_);
      const std::vector<CallPattern> entries = entry_calls(boundary);
      std::optional<Tables> tables = Scheduler(job_, units_, boundary, ledger_).run(entries);
      if (tables) return conclude(*tables, entries, boundary);
      ++ledger_.statistics.restarts;
    }
  }

 private:
  bool is_wanted(PredicateKey key) const {
    return !job_.only_module || units_[units_.owner(key)].module == job_.only_module;
  }

  std::vector<CallPattern> entry_calls(Boundary& boundary) const {
    std::vector<CallPattern> calls;
    for (const Entry& entry : job_.entries) {
      if (is_wanted(key_of(entry.goal))) calls.push_back(boundary.entry_call(entry));
    }
    if (!job_.only_module) return calls;
    // The modules that are not analysed may call it in any way.
    const Scopes& scopes = *job_.program.scopes;
    const auto alone = static_cast<UnitId>(scopes.find(job_.only_module) - scopes.modules().data());
    for (UnitId id = 0; id < units_.size(); ++id) {
      if (!job_.enters_exports && units_[id].component != units_[alone].component) continue;
      for (const PredicateKey key : units_[id].imported) {
        if (is_wanted(key))
          calls.push_back(boundary.entry_call({{}, general_goal(job_.store, key)}));
      }
    }
    return calls;
  }

  Outcome conclude(Tables& tables, const std::vector<CallPattern>& entries, Boundary& boundary) {
    Outcome outcome{.unknown_goal = tables.unknown_goal, .statistics = ledger_.statistics};
    TableJoiner joiner(tables);
    auto call = entries.begin();
    for (const Entry& entry : job_.entries) {
      outcome.entry_nodes.push_back(is_wanted(key_of(entry.goal)) ? joiner.reach(*call++)
                                                                  : std::nullopt);
    }
    for (; call != entries.end(); ++call) joiner.reach(*call);
    joiner.close();
    std::sort(tables.hidden_calls.begin(), tables.hidden_calls.end());
    for (const CallPattern& hidden : tables.hidden_calls) joiner.reach(hidden);
    joiner.close();
    outcome.nodes = joiner.take();
    for (UnitId id = 0; id < units_.size(); ++id) {
      if (ledger_.has_run[id])
        ++(units_[id].module ? outcome.modules_analyzed : outcome.library_summaries);
    }
    if (job_.cache != nullptr) save(outcome.nodes, boundary);
    return outcome;
  }

  void save(const std::vector<NodeSummary>& nodes, const Boundary& boundary) {
    job_.workers.for_each(units_.size(), [&](std::size_t id) { ledger_.journals[id].save(); });
    const Encounters& met = ledger_.encounters;
    std::vector<Published> all(units_.size(), {met.demanded | (Caution::all - met.affected), met});
    const Scopes& scopes = *job_.program.scopes;
    for (const NodeSummary& node : nodes) {
      if (scopes.find(scopes.module_of(node.predicate)) == nullptr) continue;
      all[units_.owner(node.predicate)].answers.push_back(
          {{node.predicate, node.call.bytes}, node.success ? node.success->bytes : ""});
    }
    boundary.publish(std::move(all));
  }

  const Job& job_;
  const Units& units_;
  bool trusts_cache_;
  Ledger ledger_;
};

}  // namespace

Outcome analyze_by_module(const Job& job) {
  job.source.define_all(job.workers);
  const Units units(job);
  try {
    return ModularAnalysis(job, units, true).run();
  } catch (const BadArchive&) {
    // A file has the right seal and the wrong content.
    return ModularAnalysis(job, units, false).run();
  }
}

}  // namespace burnish::modular
