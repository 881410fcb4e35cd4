#include "analysis/modular/scheduler.hpp"

#include <algorithm>
#include <utility>

#include "program/scopes.hpp"

namespace burnish::modular {
namespace {

// From above, every answer is right, and a chain of them need not end.
constexpr std::size_t max_refinements = 16;

}  // namespace

Scheduler::Scheduler(const Job& job, const Units& units, Boundary& boundary, Ledger& ledger)
    : job_(job),
      units_(units),
      boundary_(boundary),
      ledger_(ledger),
      required_(ledger.encounters.demanded),
      shared_members_(units.size(), nobody),
      shared_teams_(units.size(), nobody),
      lone_counts_(units.size()) {}

std::optional<Tables> Scheduler::run(const std::vector<CallPattern>& entries) {
  enter(entries);
  while (true) {
    follow_needs();
    if (!is_heeded()) {
      count_work();
      return std::nullopt;
    }
    std::vector<Turn> turns = next_turns();
    if (turns.empty()) return finish();
    job_.workers.for_each(turns.size(), [&](std::size_t i) { take(turns[i]); });
    for (const Turn& turn : turns) accept(turn);
    if (job_.on_progress) job_.on_progress(started_.size(), job_.program.scopes->modules().size());
  }
}

std::vector<Scheduler::Turn> Scheduler::next_turns() {
  std::set<Index> going;
  while (!woken_.empty()) {
    const Index index = woken_.extract(woken_.begin()).value();
    Team& team = teams_[index];
    if (team.awaited > 0 || !team.postponed.empty()) continue;
    if (team.ready.empty()) {
      settle(index);
      admit(team);
    }
    if (!team.ready.empty()) going.insert(index);
  }
  std::vector<Turn> turns;
  for (const Index index : going) {
    for (const Index member : std::exchange(teams_[index].ready, {})) turns.push_back({member});
  }
  return turns;
}

void Scheduler::admit(Team& team) {
  for (const Index row : std::exchange(team.arrivals, {})) {
    members_[rows_[row].server].calls.push_back(rows_[row].call);
    team.ready.insert(rows_[row].server);
  }
}

void Scheduler::settle(Index team) {
  for (const Index number : std::exchange(teams_[team].changed, {})) {
    Row& row = rows_[number];
    if (std::exchange(row.settled, row.latest) == row.latest) continue;
    for (Dependency& dependency : row.dependencies) {
      if (members_[dependency.reader].team != team) tell(number, dependency, row.latest);
    }
  }
}

// The only part that runs side by side.
void Scheduler::take(Turn& turn) {
  Member& member = members_[turn.member];
  Request request{std::exchange(member.calls, {})};
  for (auto& [row, success] : std::exchange(member.news, {}))
    request.answers.push_back({rows_[row].call, std::move(success)});
  const bool is_first = member.session->is_new();
  turn.reply = member.session->advance(std::move(request), required_);
  if (is_first && !turn.reply.calls.empty() && is_dispatcher(member.unit))
    turn.foreseen = member.session->foresee();
}

void Scheduler::accept(const Turn& turn) {
  Member& member = members_[turn.member];
  Team& team = teams_[member.team];
  woken_.insert(member.team);
  member.encounters = turn.reply.encounters;
  ledger_.cautions[member.unit] = ledger_.cautions[member.unit] | member.session->caution();
  for (const Answer& answer : turn.reply.answers) {
    const auto number = row_numbers_.find(answer.call);
    if (number == row_numbers_.end()) throw BadArchive();
    Row& row = rows_[number->second];
    row.latest = answer.success;
    team.changed.push_back(number->second);
    for (Dependency& dependency : row.dependencies) {
      if (members_[dependency.reader].team == member.team)
        tell(number->second, dependency, row.latest);
    }
  }
  for (const CallPattern& call : turn.reply.calls) depend(turn.member, call);
  for (const CallPattern& call : turn.foreseen) row_for(call, false);
  if (team.is_needed) return spread(turn.reply);
  team.held.push_back(turn.reply);
}

void Scheduler::depend(Index member, const CallPattern& call) {
  Member& reader = members_[member];
  Team& team = teams_[reader.team];
  const Index number = row_for(call, team.is_needed);
  if (number == nobody) return team.postponed.push_back(call);
  if (!reader.read.insert(number).second) return;
  Row& row = rows_[number];
  Dependency& dependency = row.dependencies.emplace_back(Dependency{member});
  if (job_.policy == SuccessPolicy::under) dependency.told.emplace();
  if (row.server != nobody && members_[row.server].team == reader.team) {
    // A call within the team is part of its fixpoint, so it cannot wait for that.
    if (std::erase(team.arrivals, number) > 0) {
      members_[row.server].calls.push_back(call);
      team.ready.insert(row.server);
    }
    return tell(number, dependency, row.latest);
  }
  dependency.is_awaited = true;
  ++team.awaited;
  tell(number, dependency, row.settled);
}

void Scheduler::tell(Index row, Dependency& dependency,
                     const std::optional<PatternBytes>& success) {
  if (!success) return;
  Member& reader = members_[dependency.reader];
  Team& team = teams_[reader.team];
  woken_.insert(reader.team);
  if (std::exchange(dependency.is_awaited, false)) --team.awaited;
  if (dependency.told == success) return;
  if (job_.policy == SuccessPolicy::over && dependency.updates++ > max_refinements) return;
  dependency.told = success;
  reader.news[row] = *success;
  team.ready.insert(dependency.reader);
}

void Scheduler::spread(const Reply& reply) {
  ledger_.encounters.add(reply.encounters);
  if (reply.reach.is_everything && !std::exchange(reaches_everything_, true)) {
    new_reach_.is_everything = true;
    tables_.unknown_goal = reply.unknown_goal;
  }
  for (const Atom name : reply.reach.names) {
    if (!reaches_everything_ && hidden_names_.insert(name).second) new_reach_.names.push_back(name);
  }
}

// Lets the teams that have become needed have their effects, and makes the hidden calls.
void Scheduler::follow_needs() {
  do {
    while (!promoted_.empty()) {
      const Index index = promoted_.back();
      promoted_.pop_back();
      Team& team = teams_[index];
      woken_.insert(index);
      for (const Reply& reply : std::exchange(team.held, {})) spread(reply);
      for (const Index row : members_[team.first_member].read) row_for(rows_[row].call, true);
      for (const CallPattern& call : std::exchange(team.postponed, {}))
        depend(team.first_member, call);
    }
    for (const PredicateKey key :
         job_.source.calls_within(std::exchange(new_reach_, {})).predicates) {
      if (!is_analysed(units_.owner(key)) || !hidden_predicates_.insert(key).second) continue;
      row_for(tables_.hidden_calls.emplace_back(boundary_.unknown_call(key)), true, false);
    }
  } while (!promoted_.empty());
}

// A new caution leaves the work so far good, if it could have changed none of it.
bool Scheduler::is_heeded() {
  const Encounters at_boundary = boundary_.encounters();
  ledger_.encounters.add(at_boundary);
  const Caution added = ledger_.encounters.demanded - required_;
  required_ = ledger_.encounters.demanded;
  if (added == Caution::none) return true;
  // The boundary keeps the caution that it was made with, and may yet be asked for answers.
  Caution affected = job_.only_module ? Caution::all : at_boundary.affected;
  for (const Member& member : members_) affected = affected | member.encounters.affected;
  return (affected & added) == Caution::none;
}

Tables Scheduler::finish() {
  tables_.summaries.resize(members_.size());
  job_.workers.for_each(members_.size(), [&](std::size_t i) {
    if (teams_[members_[i].team].is_needed) tables_.summaries[i] = members_[i].session->finish();
  });
  for (Index i = 0; i < members_.size(); ++i) {
    if (!teams_[members_[i].team].is_needed) continue;
    const std::vector<CallPattern> calls = members_[i].session->calls();
    const std::vector<std::uint32_t>& nodes = tables_.summaries[i].entries;
    if (calls.size() != nodes.size()) throw BadArchive();
    for (std::size_t k = 0; k < calls.size(); ++k)
      tables_.places.emplace(calls[k], std::pair(i, nodes[k]));
  }
  count_work();
  return std::move(tables_);
}

void Scheduler::count_work() {
  for (const Member& member : members_) {
    add_counts(ledger_.statistics, member.session->statistics());
    if (member.session->has_run()) ledger_.has_run[member.unit] = true;
  }
}

}  // namespace burnish::modular
