// An engine's table at the fixpoint, in a form that outlives the engine and can be written to disk.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "analysis/analysis.hpp"
#include "term/archive.hpp"

namespace burnish::modular {

// In ascending order, so that the marks of several nodes combine by their maximum.
enum class Mark : std::uint8_t { unreached, fails, succeeds };

// Whether a goal of a rule has a mark.
inline bool is_marked(const Goal& goal) {
  return goal.kind == Goal::Kind::call || goal.kind == Goal::Kind::unify;
}

struct PatternSummary {
  std::string bytes;  // as its domain encodes it; empty in a flattened analysis
  std::vector<Facts> facts;
  std::string text;  // about the arguments `argument_letters`
};

struct NodeSummary {
  PredicateKey predicate;
  bool is_imported = false;  // then it has only the bytes of its call pattern
  PatternSummary call;
  std::optional<PatternSummary> success;
  std::vector<std::uint32_t> callees;  // in the order of the arcs
  // For each rule in turn: whether a call gets past its head, and then each marked goal.
  std::vector<Mark> marks;
};

struct Summary {
  std::vector<NodeSummary> nodes;
  std::vector<std::uint32_t> entries;  // their nodes
};

// A, B, ..., Z, A1, B1, ...
std::vector<std::string> argument_letters(std::uint32_t arity);

// Has the reachable nodes in their order, without the bytes of their patterns.
Summary summarize(const Analysis& analysis, std::size_t entry_count,
                  const std::function<bool(PredicateKey)>& is_imported = {});

void write_key(ArchiveWriter& writer, PredicateKey key);
// These two throw BadArchive. Where `may_be_absent`, a key may have no name.
PredicateKey read_key(ArchiveReader& reader, bool may_be_absent = false);
Summary read_summary(ArchiveReader& reader);
void write_summary(ArchiveWriter& writer, const Summary& summary);

void add_counts(AnalysisStatistics& total, const AnalysisStatistics& part);

}  // namespace burnish::modular
