// What the loading of one of the project's modules imports, spelt out for a merged text.
#pragma once

#include <vector>

#include "program/writing/links.hpp"

namespace burnish::writing {

class ImportGoals {
 public:
  // `import` is of `importer`, and has an own module.
  ImportGoals(Store& store, const Project& project, const Links& links, std::size_t importer,
              const Import& import, const LoadGoal& load);

  // Sentences, as directives and clauses, that import the predicates.
  std::vector<Term> sentences() const;
  // The same as an import list for the system, or no term for all.
  Term selection() const;
  // As op/3 goals. `into` is another module than the one that is loading, or no term.
  std::vector<Term> operators(Term into = {}) const;

 private:
  std::vector<PredicateKey> predicates() const;
  bool is_overridden(PredicateKey key) const;

  bool is_transparent(std::size_t module, PredicateKey key, std::size_t depth) const;
  void add_renamed(PredicateKey key, Atom original, std::vector<Term>& sentences) const;

  Store& store_;
  const Project& project_;
  const Links& links_;
  std::size_t importer_;
  std::size_t source_;
  const Import& import_;
  const LoadGoal& load_;
};

}  // namespace burnish::writing
