// Notes the clauses that one unfolding enters and the calls that it leaves, as far as they are not
// taken back.
#pragma once

#include "unfold/clauses.hpp"
#include "unfold/derivation.hpp"

namespace burnish {

class UnfoldJournal {
 public:
  explicit UnfoldJournal(bool is_kept) : is_kept_(is_kept) {}

  // `depth` is the number of ancestors, with the clause's own call.
  void enter(const PreparedClause& clause, std::size_t depth, bool is_root, Term instance = {}) {
    if (is_kept_) add_clause(clause, depth, is_root, instance);
  }
  // A long computation builds a large goal, which would be resolved at each step.
  bool wants_instance() const { return is_kept_ && events_.size() < max_instances; }
  void stop(const StopCause& cause, Term goal, Atom callee, std::size_t depth);

  bool is_kept() const { return is_kept_; }
  std::size_t size() const { return events_.size(); }
  void truncate(std::size_t new_size) {
    if (new_size < events_.size()) events_.resize(new_size);
  }
  Derivation derivation() const;

 private:
  struct Event {
    const PreparedClause* clause = nullptr;  // or else it is a stop
    std::size_t stop = 0;
    bool is_root = false;
    Term instance;
  };
  static constexpr std::size_t max_instances = 300;

  void add_clause(const PreparedClause& clause, std::size_t depth, bool is_root, Term instance);

  bool is_kept_;
  std::vector<Event> events_;
  std::vector<Stop> stops_;
  std::vector<std::optional<std::size_t>> open_items_;  // by depth
};

}  // namespace burnish
