// Collects items into a Program, and keeps its predicates in step with them.
#pragma once

#include <string>
#include <unordered_map>

#include "program/loading/global_hazards.hpp"
#include "program/loading/hazards.hpp"
#include "program/loading/system_predicates.hpp"
#include "program/program.hpp"

namespace burnish::loading {

// Where in the load a sentence stands.
struct Setting {
  std::size_t unit = 0;       // one for each loaded file, shared with the files it includes
  bool is_uncertain = false;  // under a condition that is not decided
  bool is_in_tests = false;   // between begin_tests and end_tests
};

class Builder {
 public:
  // `index` is that of the module in its project.
  Builder(Store& store, Diagnostics& diagnostics, GlobalHazards& global, std::size_t index);

  Program& program() { return program_; }

  void add_clause(Item item, const Setting& setting);
  // `directive` takes the assertion's place if the program defines what it calls.
  void add_assertion(Item item, std::optional<Item> directive);
  // Follows a goal that declares predicates. Gives false for any other goal.
  bool declare(Term goal, Span span, const Setting& setting);
  // Takes note of a goal that runs while the program loads, or just after.
  void note_directive(Term goal, Span span);
  // The system refuses clauses for a predicate that is imported by name.
  void note_named_import(PredicateKey key) { named_imports_.insert(key); }

  // The first reason stands.
  void keep_program(std::string reason, Span span);
  Program finish();

 private:
  struct History {
    std::vector<std::size_t> units;  // those that gave it clauses
    bool is_discontiguous = false;
  };

  bool is_foreign(Term module) const;
  Predicate& mention(PredicateKey key, Term module, const Setting& setting);
  void check_position(Predicate& predicate, const Item& item, std::size_t unit);
  void redefine(Predicate& predicate, const Item& item);
  void check_content(Predicate& predicate, Term clause, Term body, Span span);
  void note_indicators_as_changed();
  void check_quasi_quotations(const Item& item);
  void note_hazards(const Hazards& hazards, Span span);
  void declare_one(std::string_view kind, Term part, Predicate& predicate);

  // expansions.cpp
  void follow_hooks();
  void check_reach(const ExpansionHook& hook);
  void follow_sentence_hook(const ExpansionHook& hook, std::span<const ExpansionHook> all,
                            std::size_t index);
  void follow_goal_hook(const ExpansionHook& hook);
  void add_made_clause(PredicateKey key, Term body, std::size_t item, std::string_view reason);
  void attach_made_clauses();

  // generators.cpp. Each gives false if it cannot tell what the directive defines.
  bool follow_generator(Term goal);
  bool add_record(Term record);
  bool add_persistent(Term fact);

  Store& store_;
  Diagnostics& diagnostics_;
  GlobalHazards& global_;
  std::size_t index_;
  Program program_;
  KeySet protected_;
  KeySet named_imports_;
  KeySet changed_;
  std::unordered_map<PredicateKey, History> histories_;
  std::vector<std::pair<std::size_t, Item>> assertion_alternatives_;
  PredicateKey previous_;  // of the last clause
  bool clauses_change_syntax_ = false;
  bool declares_unknown_ = false;
  bool clauses_load_files_ = false;  // or compute what they declare
  bool compiles_clauses_ = false;
  std::vector<Clause> made_clauses_;
  std::vector<Clause> type_tests_;  // made clauses that count if the program defines their goal
};

// The first reason stands.
inline void keep(Predicate& predicate, std::string_view reason) {
  if (predicate.irregularity.empty()) predicate.irregularity = reason;
}

}  // namespace burnish::loading
