#include "residual/lineage.hpp"

#include <algorithm>

#include "program/linked_names.hpp"
#include "term/unify.hpp"

namespace burnish {
namespace {

// Beyond this many pairs of a rule and a branch, a rule gets only the next branch that fits.
constexpr std::size_t max_pairs_compared = 100'000;

// Each named as in the source if that is safe, since the names are to tell them apart.
std::vector<std::string> distinct_names(std::span<const Atom> given, std::size_t count) {
  std::vector<std::string> names;
  std::unordered_set<std::string> taken;
  for (std::size_t i = 0; i < count; ++i) {
    const std::string stem(i < given.size() && given[i] ? given[i].text() : "V");
    std::string name = stem;
    for (std::size_t n = 1; !taken.insert(name).second; ++n) name = stem + std::to_string(n);
    names.push_back(std::move(name));
  }
  return names;
}

}  // namespace

std::vector<GoalRecord> record_goals(const Residual& residual, const Analysis& analysis,
                                     const Specializer& specializer, std::size_t entry_count) {
  const std::vector<NodeId> nodes = analysis.reachable_nodes();
  std::unordered_map<NodeId, std::size_t> indexes;
  for (const NodeId node : nodes) indexes.emplace(node, indexes.size());
  std::vector<GoalRecord> records;
  for (const NodeId node : nodes) {
    const Procedure& procedure = residual.procedures[records.size()];
    const Definition& definition = analysis.definition(node);
    const Rule& rule = definition.rules.front();
    const Term goal = procedure.meaning.arg(1);
    const std::vector<std::string> names = distinct_names(
        procedure.meaning_names, std::max<std::size_t>(rule.head.arity(), goal.variable_limit()));
    const auto arguments = std::span(names).first(rule.head.arity());
    GoalRecord& record = records.emplace_back(GoalRecord{procedure.name,
                                                         rule.head.name(),
                                                         goal,
                                                         {},
                                                         analysis.call_text(node, arguments),
                                                         analysis.success_text(node, arguments),
                                                         specializer.derivation_of(definition)});
    for (const std::string& name : names)
      record.variable_names.push_back(residual.store.atom(name));
    std::unordered_set<NodeId> listed;
    for_each_goal(rule.body, [&](const Goal& part) {
      const auto point = part.kind == Goal::Kind::call ? analysis.point(node, part) : std::nullopt;
      if (point && point->callee && listed.insert(*point->callee).second)
        record.callees.push_back(indexes.at(*point->callee));
    });
  }
  for (std::size_t i = 0; i < entry_count; ++i)
    records[indexes.at(analysis.entry_node(i))].is_entry = true;
  return records;
}

Lineage::Lineage(const Residual& residual, std::span<const GoalRecord> goals)
    : store_(residual.store), goals_(goals) {
  for (const Procedure& procedure : residual.procedures) survivors_.insert(procedure.name);
  for (std::size_t i = 0; i < goals.size(); ++i) {
    by_procedure_.emplace(goals[i].procedure, i);
    const Term goal = goals[i].goal;
    if (goals[i].is_entry)
      entries_[{declared_name(store_, goal.name()), goal.arity()}].push_back(i);
  }
}

// Those whose code has gone into their callers.
std::vector<std::size_t> Lineage::absorbed_callees(Branch branch) const {
  std::unordered_set<Atom> called;
  for (const Stop& stop : branch.derived->stops) called.insert(stop.callee);
  std::vector<std::size_t> callees;
  if (called.empty()) return callees;
  for (const std::size_t callee : goals_[branch.goal].callees) {
    if (callee != branch.goal && called.contains(goals_[callee].version) &&
        !survivors_.contains(goals_[callee].procedure))
      callees.push_back(callee);
  }
  return callees;
}

std::vector<Lineage::Branch> Lineage::branches_of(const Procedure& procedure) {
  std::vector<std::size_t> goals;
  if (procedure.is_entry) {
    goals = entries_[procedure.source];
  } else if (const auto found = by_procedure_.find(procedure.name); found != by_procedure_.end()) {
    goals = {found->second};
  }
  std::vector<Branch> branches;
  std::unordered_set<std::size_t> seen(goals.begin(), goals.end());
  for (std::size_t next = 0; next < goals.size(); ++next) {
    const Derivation& derivation = goals_[goals[next]].derivation;
    for (const DerivationBranch& derived : derivation) {
      const Branch branch{goals[next], &derived};
      const std::size_t count = goals.size();
      // A version that only calls a more general one has the clauses of that.
      if (derived.items.empty()) {
        for (const std::size_t callee : absorbed_callees(branch)) {
          if (seen.insert(callee).second) goals.push_back(callee);
        }
      }
      if (goals.size() == count) branches.push_back(branch);
    }
  }
  return branches;
}

bool Lineage::may_lead_to(Term head, const Procedure& procedure, const Rule& rule) const {
  if (!head) return true;
  const VariableId offset = rule.head.variable_limit();
  Substitution bindings;
  Term goal = rule.head;
  VariableId limit = offset;
  if (!procedure.is_entry) {
    if (!procedure.meaning) return true;
    const Term meaning = shift_variables(store_, procedure.meaning, offset);
    bindings.unify(meaning.arg(0), rule.head);
    goal = meaning.arg(1);
    limit = std::max(limit, meaning.variable_limit());
    if (key_of(goal) != key_of(head)) return true;
  }
  return goal.arity() != head.arity() ||
         bindings.unify(store_.callable(head.name(), goal.args()),
                        shift_variables(store_, head, limit)) != Unified::no;
}

// A branch that has become several rules holds the clauses of them all.
std::vector<bool> Lineage::items_of_others(const std::vector<Branch>& branches,
                                           const Procedure& procedure, const Rule& rule) const {
  std::vector<bool> are_others;
  for (const Branch branch : branches) {
    for (const Term instance : branch.derived->instances)
      are_others.push_back(!may_lead_to(instance, procedure, rule));
  }
  return are_others;
}

const Lineage::Origins* Lineage::origins_of(const std::vector<Branch>& branches,
                                            const std::vector<bool>& left_out) {
  const auto [place, is_new] = known_.try_emplace({branches, left_out});
  Origins& origins = place->second;
  if (!is_new) return &origins;
  std::vector<Branch> pending = branches;
  std::unordered_set<std::size_t> goals;
  std::unordered_set<std::size_t> items;
  for (const Branch branch : branches) {
    if (goals.insert(branch.goal).second) origins.goals.push_back(branch.goal);
  }
  std::size_t count = 0;
  for (std::size_t next = 0; next < pending.size(); ++next) {
    for (const std::size_t item : pending[next].derived->items) {
      if (count < left_out.size() && left_out[count++]) continue;
      if (items.insert(item).second) origins.items.push_back(item);
    }
    for (const std::size_t callee : absorbed_callees(pending[next])) {
      if (!goals.insert(callee).second) continue;
      origins.goals.push_back(callee);
      for (const DerivationBranch& derived : goals_[callee].derivation)
        pending.push_back({callee, &derived});
    }
  }
  return &origins;
}

std::vector<const Lineage::Origins*> Lineage::of(const Procedure& procedure) {
  const std::vector<Branch> branches = branches_of(procedure);
  const std::vector<Rule>& rules = procedure.rules;
  bool are_paired = rules.size() == branches.size();
  for (std::size_t i = 0; are_paired && i < rules.size(); ++i)
    are_paired = may_lead_to(branches[i].derived->head, procedure, rules[i]);

  const bool are_many = rules.size() * branches.size() > max_pairs_compared;
  std::size_t first = 0;
  std::vector<const Origins*> origins;
  for (const Rule& rule : rules) {
    const auto fits = [&](Branch branch) {
      return may_lead_to(branch.derived->head, procedure, rule);
    };
    std::vector<Branch> found;
    if (are_paired) {
      found = {branches[origins.size()]};
    } else if (are_many) {
      while (first + 1 < branches.size() && !fits(branches[first])) ++first;
      found = {branches[first]};
    } else {
      std::ranges::copy_if(branches, std::back_inserter(found), fits);
    }
    const bool is_split = !are_paired && !are_many;
    origins.push_back(
        origins_of(found.empty() ? branches : found,
                   is_split ? items_of_others(found, procedure, rule) : std::vector<bool>()));
  }
  return origins;
}

}  // namespace burnish
