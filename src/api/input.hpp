// Reading all that a command is given: the program, its assertions and its entries.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "api/host_input.hpp"
#include "assertions/table.hpp"
#include "program/project.hpp"

namespace burnish {

struct Input {
  explicit Input(Dialect dialect) : store(dialect), assertions(store) {}

  Store store;
  Sources sources;
  Sources reloaded_sources;  // of the program, if it has been read again
  Program program;
  Project project;  // if `program` is linked from it: its modules, without their items
  AssertionTable assertions;
  std::vector<Entry> entries;
  bool has_stated_entries = false;  // rather than the exports, or every predicate
  std::vector<std::string> files_read;
};

// Null after an error.
std::unique_ptr<Input> read_input(Dialect dialect, const std::vector<std::string>& files,
                                  const std::vector<std::string>& assertion_files,
                                  const std::vector<std::string>& entries,
                                  Diagnostics& diagnostics);

std::unique_ptr<Input> read_input(Dialect dialect, const std::vector<std::string>& files,
                                  const std::vector<std::string>& assertion_files,
                                  const std::vector<std::string>& entries,
                                  const LoadOptions& options, Diagnostics& diagnostics);

// The same with the modules that the program loads from files of its own, all linked.
std::unique_ptr<Input> read_linked_input(Dialect dialect, const std::vector<std::string>& files,
                                         const std::vector<std::string>& assertion_files,
                                         const std::vector<std::string>& entries,
                                         const LoadOptions& options, Diagnostics& diagnostics,
                                         const HostInput& host = {});

// The module's exports, or else every predicate.
void choose_default_entries(Input& input);

// Whether it sets a flag that changes only what fractions there are, or how they are written.
bool changes_fractions(const Program& program);
bool has_qualifiers(const Program& program);

// `options`, with the files parsed side by side.
inline LoadOptions with_workers(LoadOptions options, Workers& workers) {
  options.workers = &workers;
  return options;
}

// Whether a sentence is `:- true pred Head : Call => Success` about one of the program's own
// predicates. `analyze` writes those, and nothing relies on them, since the clauses may have
// changed.
bool is_inferred_assertion(const Program& program, Term sentence);

// The entry for every call of a predicate.
Entry general_entry(Input& input, PredicateKey key);

// `name/arity`, with its module if that is not the root.
std::string indicator_text(Input& input, PredicateKey key);

}  // namespace burnish
