// What an analysis found, put in the program's terms and written out.
#pragma once

#include <unordered_map>

#include "analysis/modular/summary.hpp"
#include "api/analyze.hpp"
#include "api/input.hpp"

namespace burnish {

// The reachable nodes of each predicate that has any.
using NodesByPredicate = std::unordered_map<PredicateKey, std::vector<const modular::NodeSummary*>>;

// Without its module.
PredicateKey unlinked(Input& input, PredicateKey key);

// A, B, ..., Z, A1, B1, ...
std::vector<std::string> argument_names(std::uint32_t arity);
// The most general goal, with those names and the standard operators.
std::string head_text(Input& input, PredicateKey key);

std::vector<Finding> find_dead_code(Input& input, DefinitionSource& source,
                                    std::span<const Predicate* const> predicates,
                                    const NodesByPredicate& nodes);

std::string text_report(const AnalyzeResult& result);
std::string json_report(const AnalyzeResult& result, const std::string& domain);
// The root, with a `:- true pred` assertion for each node above the predicate's first clause.
std::string prolog_report(Input& input, const Scopes& scopes, const NodesByPredicate& nodes);

}  // namespace burnish
