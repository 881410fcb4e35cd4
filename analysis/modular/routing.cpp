// Which session answers a call. The first few calls of a module get one each, so that an answer
// depends on no other call and stays in the cache whatever else is asked. All later ones share a
// session, so that what they have in common is analysed once.
#include <algorithm>

#include "analysis/modular/scheduler.hpp"

namespace burnish::modular {
namespace {

// Sessions of one call repeat each other's work, so a larger module has fewer.
constexpr std::size_t rules_for_lone_sessions = 1024;
constexpr std::size_t fewest_lone_sessions = 2;
constexpr std::size_t most_lone_sessions = 64;
// Below this limit on call patterns, one engine must see them all to keep it.
constexpr std::size_t variants_for_lone_sessions = 16;
// A module is worth running twice more, to foresee its calls, if it has so many callees, and they
// have so many times its rules.
constexpr std::size_t dispatcher_factor = 3;

}  // namespace

void Scheduler::enter(const std::vector<CallPattern>& entries) {
  std::vector<std::size_t> counts(units_.size());
  for (const CallPattern& call : entries) ++counts[units_.owner(call.predicate)];
  for (const CallPattern& call : entries) {
    const UnitId unit = units_.owner(call.predicate);
    row_for(call, true, counts[unit] <= lone_limit(unit));
  }
}

// Nobody if a call that may not be needed would have to share a session.
Scheduler::Index Scheduler::row_for(const CallPattern& call, bool is_needed, bool may_stand_alone) {
  if (const auto known = row_numbers_.find(call); known != row_numbers_.end()) {
    const Index server = rows_[known->second].server;
    if (is_needed && server != nobody) need(members_[server].team);
    return known->second;
  }
  const UnitId unit = units_.owner(call.predicate);
  const bool stands_alone = may_stand_alone && lone_counts_[unit] < lone_limit(unit);
  if (!is_needed && (!stands_alone || !is_analysed(unit))) return nobody;
  const auto number = static_cast<Index>(rows_.size());
  row_numbers_.emplace(call, number);
  Row& row = rows_.emplace_back(Row{call});
  if (!is_analysed(unit)) {
    row.settled = boundary_.known_answer(call);
    return number;
  }
  if (stands_alone) ++lone_counts_[unit];
  row.server = stands_alone ? add_member(unit, add_team()) : shared_member(unit);
  const Index team = members_[row.server].team;
  teams_[team].arrivals.push_back(number);
  woken_.insert(team);
  if (is_needed) need(team);
  return number;
}

Scheduler::Index Scheduler::add_member(UnitId unit, Index team) {
  const Caution caution = ledger_.cautions[unit] | (required_ & Caution::mutation);
  if (teams_[team].first_member == nobody)
    teams_[team].first_member = static_cast<Index>(members_.size());
  members_.push_back(
      {unit, team, std::make_unique<Session>(job_, units_[unit], ledger_.journals[unit], caution)});
  if (units_[unit].module) started_.insert(unit);
  return static_cast<Index>(members_.size() - 1);
}

Scheduler::Index Scheduler::add_team() {
  teams_.emplace_back();
  return static_cast<Index>(teams_.size() - 1);
}

Scheduler::Index Scheduler::shared_member(UnitId unit) {
  Index& team = shared_teams_[units_[unit].component];
  if (team == nobody) team = add_team();
  if (shared_members_[unit] == nobody) shared_members_[unit] = add_member(unit, team);
  return shared_members_[unit];
}

void Scheduler::need(Index team) {
  if (!std::exchange(teams_[team].is_needed, true)) promoted_.push_back(team);
}

std::size_t Scheduler::lone_limit(UnitId unit) const {
  if (units_[unit].is_on_cycle || job_.options.max_variants < variants_for_lone_sessions) return 0;
  return std::clamp(rules_for_lone_sessions / (units_[unit].rules + 1), fewest_lone_sessions,
                    std::min(most_lone_sessions, job_.options.max_variants));
}

bool Scheduler::is_dispatcher(UnitId unit) const {
  if (job_.policy != SuccessPolicy::under || job_.only_module || lone_limit(unit) == 0)
    return false;
  std::size_t modules = 0;
  std::size_t rules = 0;
  for (const UnitId callee : units_[unit].callees) {
    if (!units_[callee].module) continue;
    ++modules;
    rules += units_[callee].rules;
  }
  return modules >= dispatcher_factor && rules >= dispatcher_factor * units_[unit].rules;
}

bool Scheduler::is_analysed(UnitId unit) const {
  const Atom module = units_[unit].module;
  return !job_.only_module || !module || module == job_.only_module;
}

}  // namespace burnish::modular
