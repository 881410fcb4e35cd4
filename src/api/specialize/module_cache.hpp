// The results for modules that earlier runs have left on disk.
//
// A record holds the questions that the work asked of the program, and a digest of the answers. It
// is used only if its task is the same and the program still gives those answers.
#pragma once

#include <optional>
#include <string>

#include "api/specialize/module_work.hpp"
#include "unfold/catalog.hpp"

namespace burnish {

// Any thread may use it.
class ModuleCache {
 public:
  ModuleCache(const Cache& cache, Catalog& catalog, const SpecializeRequest& request);

  // It has one record, for a project and its options.
  struct Place {
    Atom module;
    std::size_t round = 0;  // how many results the module has had before in this run
  };

  std::optional<ModuleResult> find(Place place, const ModuleTask& task) const;
  // Those of the record's task, whether or not it still holds.
  std::vector<PredicateKey> entry_predicates(Place place) const;

  // Empty if the result cannot be kept.
  std::string record(const ModuleTask& task, const QuestionLog& log,
                     const ModuleResult& result) const;
  void store(Place place, std::string_view record) const { cache_.store(key(place), record); }

  // Nothing if the record does not hold for the task. Throws BadArchive.
  std::optional<ModuleResult> read(std::string_view record, const ModuleTask& task) const;

 private:
  Digest key(Place place) const;
  Digest premises(const ModuleTask& task) const;
  Digest answers(std::span<const ProgramQuestion> questions) const;

  const Cache& cache_;
  Catalog& catalog_;
  const SpecializeRequest& request_;
  Digest options_;
  Digest common_answers_;
};

}  // namespace burnish
