// The fixpoint between modules, with the global answer table and its dependencies.
//
// Sessions that settle together are a team: those of a cycle of imports, or else a single one. A
// team waits until all that it asks of other teams is settled, and shows them only settled answers,
// so what a session is told does not depend on how the others got there. In each round, all teams
// that can go on do so side by side, and their replies are then taken in a fixed order.
#pragma once

#include <deque>
#include <map>
#include <set>

#include "analysis/modular/boundary.hpp"
#include "analysis/modular/session.hpp"

namespace burnish::modular {

// What outlasts a restart.
struct Ledger {
  std::deque<Journal> journals;   // by unit
  std::vector<Caution> cautions;  // by unit: those that a session of it has needed
  std::vector<bool> has_run;      // by unit
  Encounters encounters;
  AnalysisStatistics statistics;
};

// Every node that the calls reach: for each call its session's summary, and its node there.
struct Tables {
  std::vector<Summary> summaries;
  std::unordered_map<CallPattern, std::pair<std::uint32_t, std::uint32_t>, CallPatternHash> places;
  std::vector<CallPattern> hidden_calls;
  PredicateKey unknown_goal;
};

class Scheduler {
 public:
  Scheduler(const Job& job, const Units& units, Boundary& boundary, Ledger& ledger);

  // Nothing if a goal was met that the work so far has not heeded. The ledger then tells which.
  std::optional<Tables> run(const std::vector<CallPattern>& entries);

 private:
  using Index = std::uint32_t;
  static constexpr Index nobody = ~Index{0};

  struct Dependency {
    Index reader;  // a session
    std::optional<PatternBytes> told;
    std::size_t updates = 0;
    bool is_awaited = false;
  };
  struct Row {
    CallPattern call;
    Index server = nobody;
    std::optional<PatternBytes> latest;
    std::optional<PatternBytes> settled;
    std::vector<Dependency> dependencies;
  };
  struct Member {
    UnitId unit;
    Index team;
    std::unique_ptr<Session> session;
    std::vector<CallPattern> calls;      // for its next request,
    std::map<Index, PatternBytes> news;  // and the answers, by row
    std::set<Index> read;                // rows
    Encounters encounters;
  };
  struct Team {
    // Whether the entries are known to need it. Until then, nothing that it does has an effect on
    // a team that they need.
    bool is_needed = false;
    Index first_member = nobody;
    std::size_t awaited = 0;
    std::set<Index> ready;        // members that have something to hear
    std::vector<Index> arrivals;  // rows, which wait until it has settled
    std::vector<Index> changed;   // rows, since it last settled
    // While it is not needed, and so has one member:
    std::vector<CallPattern> postponed;
    std::vector<Reply> held;
  };
  struct Turn {
    Index member;
    Reply reply;
    std::vector<CallPattern> foreseen;
  };

  // In scheduler.cpp.
  std::vector<Turn> next_turns();
  void admit(Team& team);
  void settle(Index team);
  void take(Turn& turn);
  void accept(const Turn& turn);
  void depend(Index member, const CallPattern& call);
  void tell(Index row, Dependency& dependency, const std::optional<PatternBytes>& success);
  void spread(const Reply& reply);
  void follow_needs();
  bool is_heeded();
  Tables finish();
  void count_work();

  // In routing.cpp.
  void enter(const std::vector<CallPattern>& entries);
  Index row_for(const CallPattern& call, bool is_needed, bool may_stand_alone = true);
  Index add_member(UnitId unit, Index team);
  Index add_team();
  Index shared_member(UnitId unit);
  void need(Index team);
  std::size_t lone_limit(UnitId unit) const;
  bool is_dispatcher(UnitId unit) const;
  bool is_analysed(UnitId unit) const;

  const Job& job_;
  const Units& units_;
  Boundary& boundary_;
  Ledger& ledger_;
  Caution required_;
  std::deque<Row> rows_;
  std::unordered_map<CallPattern, Index, CallPatternHash> row_numbers_;
  std::deque<Member> members_;
  std::deque<Team> teams_;
  std::set<Index> woken_;                 // teams to look at
  std::vector<Index> promoted_;           // teams that have just become needed
  std::vector<Index> shared_members_;     // by unit
  std::vector<Index> shared_teams_;       // by component
  std::vector<std::size_t> lone_counts_;  // by unit
  std::unordered_set<UnitId> started_;
  std::unordered_set<Atom> hidden_names_;
  std::unordered_set<PredicateKey> hidden_predicates_;
  Reach new_reach_;
  bool reaches_everything_ = false;
  Tables tables_;
};

}  // namespace burnish::modular
