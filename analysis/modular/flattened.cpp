// One engine on the whole linked program. The cache keeps its table for as long as nothing changes.
#include "analysis/modular/units.hpp"
#include "program/scopes.hpp"

namespace burnish::modular {
namespace {

Digest flattened_key(const Job& job) {
  std::vector<PredicateKey> predicates;
  for (const Predicate& predicate : job.program.predicates()) {
    if (job.source.defines(predicate.key)) predicates.push_back(predicate.key);
  }
  job.source.define_all(job.workers);
  ArchiveWriter writer;
  writer.text("flattened");
  writer.digest(content_digest(job, predicates));
  for (const Entry& entry : job.entries) {
    writer.term(entry.goal);
    writer.number(entry.facts.size());
    for (const Facts facts : entry.facts) writer.number(static_cast<std::uint64_t>(facts));
    writer.number(entry.precondition.size());
    for (const Term condition : entry.precondition) writer.term(condition);
  }
  return digest_of(writer.bytes());
}

Outcome outcome_of(Summary summary, PredicateKey unknown_goal) {
  for (NodeSummary& node : summary.nodes) node.callees.clear();
  return {std::move(summary.nodes), {summary.entries.begin(), summary.entries.end()}, unknown_goal};
}

std::optional<Outcome> cached_outcome(const Job& job, Digest key) {
  const std::optional<std::string> bytes = job.cache->find(key);
  if (!bytes) return std::nullopt;
  try {
    ArchiveReader reader(job.store, *bytes);
    const PredicateKey unknown_goal = read_key(reader, true);
    Summary summary = read_summary(reader);
    if (summary.entries.size() != job.entries.size()) return std::nullopt;
    return outcome_of(std::move(summary), unknown_goal);
  } catch (const BadArchive&) {
    return std::nullopt;
  }
}

// Notes the goals of the clauses alone, not those of directives.
class WatchedSource final : public DefinitionSource {
 public:
  explicit WatchedSource(ProgramSource& source) : source_(source) {}

  bool defines(PredicateKey predicate) const override { return source_.defines(predicate); }
  const Definition& define(PredicateKey predicate, std::span<const Facts> arguments) override {
    return source_.define(predicate, arguments);
  }
  HiddenCalls hidden_calls(Term goal) override {
    const Reach reach = source_.reach_of(goal);
    if (reach.is_everything && !unknown_goal.name) unknown_goal = key_of(goal);
    return source_.calls_within(reach);
  }
  bool has_plain_entry_variables() const override { return source_.has_plain_entry_variables(); }

  PredicateKey unknown_goal;

 private:
  ProgramSource& source_;
};

}  // namespace

Outcome analyze_flattened(const Job& job) {
  const Digest key = job.cache != nullptr ? flattened_key(job) : Digest();
  if (job.cache != nullptr) {
    if (std::optional<Outcome> known = cached_outcome(job, key)) return std::move(*known);
  }
  const std::size_t modules = job.program.scopes ? job.program.scopes->modules().size() : 1;
  if (job.on_progress) job.on_progress(0, modules);
  WatchedSource source(job.source);
  const auto analysis = make_analysis(job.store, job.assertions, source, job.options);
  for (const Entry& entry : job.entries) analysis->add_entry(entry);
  analysis->solve();
  Summary summary = summarize(*analysis, job.entries.size());
  if (job.cache != nullptr) {
    ArchiveWriter writer;
    write_key(writer, source.unknown_goal);
    write_summary(writer, summary);
    job.cache->store(key, writer.bytes());
  }
  Outcome outcome = outcome_of(std::move(summary), source.unknown_goal);
  outcome.statistics = analysis->statistics();
  outcome.modules_analyzed = modules;
  return outcome;
}

}  // namespace burnish::modular
