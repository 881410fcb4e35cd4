// The parts of a program that are analysed apart: its modules, and the predicates of libraries.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "analysis/modular/project_analysis.hpp"

namespace burnish::modular {

using UnitId = std::uint32_t;

struct Unit {
  Atom module;  // none for a library's predicate
  std::vector<PredicateKey> predicates;
  std::unordered_set<PredicateKey> members;  // the same
  std::vector<PredicateKey> imported;        // that its clauses call
  std::vector<UnitId> callees;
  std::size_t rules = 0;
  std::uint32_t component = 0;  // of the units; no call leads to a higher one
  bool is_on_cycle = false;
  Digest content;  // of all that its analysis depends on besides calls and answers, if cached
};

class Units {
 public:
  // The job's source must have made all definitions.
  explicit Units(const Job& job);

  std::size_t size() const { return units_.size(); }
  const Unit& operator[](UnitId id) const { return units_[id]; }
  // Throws BadArchive if there is none, since only a cache can name such a predicate.
  UnitId owner(PredicateKey predicate) const;

 private:
  void survey(const Job& job, Unit& unit) const;

  std::vector<Unit> units_;
  std::unordered_map<PredicateKey, UnitId> owners_;
};

// Covers the predicates' rules as they are linked, what is known of the goals in them, and the
// job's options. Comments, layout and the names of variables are not part of it.
Digest content_digest(const Job& job, std::span<const PredicateKey> predicates);

}  // namespace burnish::modular
