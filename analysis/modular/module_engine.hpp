// An engine on one unit, with a table of values of its own. Its replies are a function of the
// unit's content, its caution and the requests so far: it sees nothing else.
#pragma once

#include "analysis/engine.hpp"
#include "analysis/modular/messages.hpp"
#include "analysis/modular/units.hpp"

namespace burnish::modular {

// The success pattern of an imported call that has no answer yet.
enum class Guess : std::uint8_t { failure, anything, ground };

class ModuleEngine final : DefinitionSource, Imports {
 public:
  ModuleEngine(const Job& job, const Unit& unit, Caution caution, Guess guess)
      : ModuleEngine(job, unit, caution, guess, make_table(job, caution)) {}

  // Runs to the unit's own fixpoint.
  Reply advance(const Request& request);
  // Its entries are the calls of all requests.
  Summary summary();
  const AnalysisStatistics& statistics() const { return engine_.statistics(); }

 private:
  using NodeKey = std::pair<PredicateKey, ValueId>;
  struct NodeKeyHash {
    std::size_t operator()(const NodeKey& key) const {
      return mix_hash(std::hash<PredicateKey>()(key.first), static_cast<std::size_t>(key.second));
    }
  };
  struct Imported {
    ValueId success = ValueId::bottom;
    std::size_t updates = 0;
  };
  struct Served {
    CallPattern call;
    std::optional<ValueId> told;
  };

  ModuleEngine(const Job& job, const Unit& unit, Caution caution, Guess guess,
               std::unique_ptr<ValueTable> table);

  bool defines(PredicateKey predicate) const override { return job_.source.defines(predicate); }
  const Definition& define(PredicateKey predicate, std::span<const Facts> arguments) override {
    return job_.source.define(predicate, arguments);
  }
  HiddenCalls hidden_calls(Term goal) override;
  bool imports(PredicateKey predicate) const override {
    return !unit_.members.contains(predicate) && defines(predicate);
  }
  ValueId answer(PredicateKey predicate, ValueId call) override;

  void learn(const Answer& answer);
  void report();

  const Job& job_;
  const Unit& unit_;
  Guess guess_;
  ValueTable& table_;  // the engine's
  Engine engine_;
  std::unordered_map<NodeKey, Imported, NodeKeyHash> answers_;
  std::unordered_set<NodeKey, NodeKeyHash> asked_;
  std::vector<Served> served_;  // by entry
  std::unordered_set<Atom> named_;
  Reply reply_;
};

}  // namespace burnish::modular
