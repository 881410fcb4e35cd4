#include "analysis/modular/summary.hpp"

#include <algorithm>
#include <limits>
#include <unordered_map>

namespace burnish::modular {
namespace {

using NodeNumbers = std::unordered_map<NodeId, std::uint32_t>;

// A meta-call has its arc after those of its parts.
void summarize_goal(const Analysis& analysis, NodeId id, const NodeNumbers& numbers,
                    const Goal& goal, NodeSummary& node) {
  for (const Goal& part : goal.parts) summarize_goal(analysis, id, numbers, part, node);
  if (!is_marked(goal) && goal.kind != Goal::Kind::meta_call) return;
  const std::optional<Point> point = analysis.point(id, goal);
  if (point && point->callee) node.callees.push_back(numbers.at(*point->callee));
  if (!is_marked(goal)) return;
  const Mark reached = point && point->can_succeed ? Mark::succeeds : Mark::fails;
  node.marks.push_back(point ? reached : Mark::unreached);
}

void summarize_node(const Analysis& analysis, NodeId id, const NodeNumbers& numbers,
                    NodeSummary& node) {
  const std::vector<std::string> names = argument_letters(node.predicate.arity);
  node.call = {{}, analysis.call_facts(id), analysis.call_text(id, names)};
  if (auto facts = analysis.success_facts(id))
    node.success = {{}, std::move(*facts), analysis.success_text(id, names).value_or("")};
  const std::vector<Rule>& rules = analysis.definition(id).rules;
  for (std::size_t i = 0; i < rules.size(); ++i) {
    node.marks.push_back(analysis.is_entered(id, i) ? Mark::succeeds : Mark::unreached);
    summarize_goal(analysis, id, numbers, rules[i].body, node);
  }
}

template <class Number>
void write_numbers(ArchiveWriter& writer, const std::vector<Number>& numbers) {
  writer.number(numbers.size());
  for (const Number number : numbers) writer.number(static_cast<std::uint64_t>(number));
}

template <class Number>
std::vector<Number> read_numbers(ArchiveReader& reader, std::uint64_t limit) {
  std::vector<Number> numbers;
  for (std::uint64_t count = reader.number(); count > 0; --count)
    numbers.push_back(static_cast<Number>(reader.number_below(limit)));
  return numbers;
}

void write_pattern(ArchiveWriter& writer, const PatternSummary& pattern) {
  writer.text(pattern.bytes);
  write_numbers(writer, pattern.facts);
  writer.text(pattern.text);
}

PatternSummary read_pattern(ArchiveReader& reader) {
  return {std::string(reader.text()),
          read_numbers<Facts>(reader, std::numeric_limits<std::uint16_t>::max()),
          std::string(reader.text())};
}

}  // namespace

std::vector<std::string> argument_letters(std::uint32_t arity) {
  constexpr std::uint32_t letters = 26;
  std::vector<std::string> names;
  names.reserve(arity);
  for (std::uint32_t i = 0; i < arity; ++i) {
    names.push_back(static_cast<char>('A' + i % letters) +
                    (i < letters ? "" : std::to_string(i / letters)));
  }
  return names;
}

Summary summarize(const Analysis& analysis, std::size_t entry_count,
                  const std::function<bool(PredicateKey)>& is_imported) {
  const std::vector<NodeId> reached = analysis.reachable_nodes();
  NodeNumbers numbers;
  for (const NodeId id : reached) numbers.emplace(id, numbers.size());
  Summary summary;
  for (const NodeId id : reached) {
    NodeSummary& node = summary.nodes.emplace_back(NodeSummary{analysis.predicate(id)});
    node.is_imported = is_imported && is_imported(node.predicate);
    if (!node.is_imported) summarize_node(analysis, id, numbers, node);
  }
  for (std::size_t entry = 0; entry < entry_count; ++entry)
    summary.entries.push_back(numbers.at(analysis.entry_node(entry)));
  return summary;
}

void write_key(ArchiveWriter& writer, PredicateKey key) {
  writer.atom(key.name);
  writer.number(key.arity);
}

PredicateKey read_key(ArchiveReader& reader, bool may_be_absent) {
  constexpr std::uint64_t arity_limit = 1U << 29U;
  const PredicateKey key{reader.atom(),
                         static_cast<std::uint32_t>(reader.number_below(arity_limit))};
  if (!key.name && !may_be_absent) throw BadArchive();
  return key;
}

void write_summary(ArchiveWriter& writer, const Summary& summary) {
  writer.number(summary.nodes.size());
  for (const NodeSummary& node : summary.nodes) {
    write_key(writer, node.predicate);
    writer.number(node.is_imported ? 1 : 0);
    write_pattern(writer, node.call);
    writer.number(node.success ? 1 : 0);
    if (node.success) write_pattern(writer, *node.success);
    write_numbers(writer, node.callees);
    write_numbers(writer, node.marks);
  }
  write_numbers(writer, summary.entries);
}

Summary read_summary(ArchiveReader& reader) {
  Summary summary;
  summary.nodes.resize(reader.count());
  for (NodeSummary& node : summary.nodes) {
    node.predicate = read_key(reader);
    node.is_imported = reader.number() != 0;
    node.call = read_pattern(reader);
    if (reader.number() != 0) node.success = read_pattern(reader);
    node.callees = read_numbers<std::uint32_t>(reader, summary.nodes.size());
    node.marks = read_numbers<Mark>(reader, static_cast<std::uint64_t>(Mark::succeeds) + 1);
  }
  summary.entries = read_numbers<std::uint32_t>(reader, summary.nodes.size());
  return summary;
}

void add_counts(AnalysisStatistics& total, const AnalysisStatistics& part) {
  using Counts = AnalysisStatistics;
  for (const auto count :
       {&Counts::nodes, &Counts::definitions, &Counts::clause_scans, &Counts::steps,
        &Counts::operations, &Counts::cache_hits, &Counts::widenings, &Counts::restarts}) {
    total.*count += part.*count;
  }
}

}  // namespace burnish::modular
