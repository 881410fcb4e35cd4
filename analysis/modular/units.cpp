#include "analysis/modular/units.hpp"

#include <algorithm>

#include "analysis/components.hpp"
#include "program/scopes.hpp"

namespace burnish::modular {
namespace {

bool is_call(const Goal& goal) {
  return goal.kind == Goal::Kind::call || goal.kind == Goal::Kind::meta_call;
}

void write_options(ArchiveWriter& writer, const Job& job) {
  const AnalysisOptions& options = job.options;
  writer.text(options.domain);
  writer.number(static_cast<std::uint64_t>(options.order));
  writer.number(options.max_variants);
  writer.number(options.widening_delay);
  writer.number(options.is_goal_independent ? 1 : 0);
  writer.number(job.source.follows_unknown_goals ? 1 : 0);
  writer.number(static_cast<std::uint64_t>(job.policy));
  writer.number(static_cast<std::uint64_t>(job.store.dialect()));
  writer.digest(job.assertions_digest);
}

void write_goal(ArchiveWriter& writer, const Job& job, const Goal& goal) {
  writer.number(static_cast<std::uint64_t>(goal.kind));
  writer.term(goal.term);
  writer.number(goal.argument);
  writer.number(goal.parts.size());
  if (!is_call(goal)) return;
  const PredicateKey key = key_of(goal.term);
  writer.number(job.source.defines(key) ? 1 : 0);
  if (job.source.defines(key)) return;
  // Other modules decide these: by hiding a builtin, by asserting, or by loading unseen files.
  const std::optional<Origin> origin = job.assertions.origin(key);
  writer.number(origin ? 1 + static_cast<std::uint64_t>(*origin) : 0);
  const Reach reach = job.source.reach_of(goal.term);
  writer.number(reach.is_everything ? 1 : 0);
  writer.number(reach.names.size());
  for (const Atom name : reach.names) writer.atom(name);
}

}  // namespace

Digest content_digest(const Job& job, std::span<const PredicateKey> predicates) {
  ArchiveWriter writer;
  write_options(writer, job);
  for (const PredicateKey key : predicates) {
    const Definition& definition = job.source.define(key, {});
    write_key(writer, key);
    writer.number(definition.is_fixed ? 1 : 0);
    writer.number(definition.rules.size());
    for (const Rule& rule : definition.rules) {
      writer.term(rule.head);
      for_each_goal(rule.body, [&](const Goal& goal) { write_goal(writer, job, goal); });
    }
  }
  return digest_of(writer.bytes());
}

Units::Units(const Job& job) {
  const Scopes& scopes = *job.program.scopes;
  for (const Scopes::Module& module : scopes.modules()) units_.push_back({module.name});
  for (const Predicate& predicate : job.program.predicates()) {
    const Scopes::Module* module = scopes.find(scopes.module_of(predicate.key));
    if (module == nullptr || !job.source.defines(predicate.key)) continue;
    const auto id = static_cast<UnitId>(module - scopes.modules().data());
    units_[id].predicates.push_back(predicate.key);
    owners_.emplace(predicate.key, id);
  }
  for (const LibraryCode& code : job.libraries) {
    owners_.emplace(code.front(), units_.size());
    units_.push_back({.predicates = code});
  }
  job.workers.for_each(units_.size(), [&](std::size_t id) { survey(job, units_[id]); });

  Successors graph;
  for (const Unit& unit : units_) graph.push_back(unit.callees);
  const std::vector<std::uint32_t> components = find_components(graph);
  for (UnitId id = 0; id < units_.size(); ++id) {
    units_[id].component = components[id];
    units_[id].is_on_cycle = std::ranges::any_of(
        graph[id], [&](UnitId callee) { return components[callee] == components[id]; });
  }
}

void Units::survey(const Job& job, Unit& unit) const {
  unit.members.insert(unit.predicates.begin(), unit.predicates.end());
  std::unordered_set<PredicateKey> seen;
  const auto note = [&](const Goal& goal) {
    if (!is_call(goal)) return;
    const PredicateKey key = key_of(goal.term);
    if (unit.members.contains(key) || !job.source.defines(key) || !seen.insert(key).second) return;
    unit.imported.push_back(key);
    unit.callees.push_back(owner(key));
  };
  for (const PredicateKey key : unit.predicates) {
    const std::vector<Rule>& rules = job.source.define(key, {}).rules;
    unit.rules += rules.size();
    for (const Rule& rule : rules) for_each_goal(rule.body, note);
  }
  std::ranges::sort(unit.callees);
  unit.callees.erase(std::unique(unit.callees.begin(), unit.callees.end()), unit.callees.end());
  if (job.cache != nullptr) unit.content = content_digest(job, unit.predicates);
}

UnitId Units::owner(PredicateKey predicate) const {
  const auto found = owners_.find(predicate);
  if (found == owners_.end()) throw BadArchive();
  return found->second;
}

}  // namespace burnish::modular
