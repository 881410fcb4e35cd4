#include "api/specialize/module_entries.hpp"

#include <algorithm>

#include "residual/collect.hpp"

namespace burnish {
namespace {

// What the residual code reaches by name is known only once it exists, and may change the entries.
// After this many rounds of that, all entry predicates are made right for every call.
constexpr int max_careful_rounds = 2;

}  // namespace

ModuleEntries::ModuleEntries(Input& input, const SpecializeRequest& request,
                             const Restrictions& restrictions)
    : input_(input),
      request_(request),
      restrictions_(restrictions),
      scopes_(*input.program.scopes),
      parts_(scopes_.modules().size()) {
  for (const Entry& entry : input.entries) add_stated_entry(entry);
  for (const Scopes::Module& module : scopes_.modules()) add_interface(module);
  for (const Part& part : parts_) fix_surplus_entries(part);
}

void ModuleEntries::fix_surplus_entries(const Part& part) {
  std::size_t room = max_general_clauses(request_.unfolding);
  for (const Entry& entry : part.entries) {
    const PredicateKey key = key_of(entry.goal);
    if (!is_general(entry) || fixed_.contains(key)) continue;
    const std::size_t clauses = input_.program.find(key)->clauses.size();
    if (clauses <= room) {
      room -= clauses;
    } else {
      fixed_.insert(key);
      has_spent_budget_ = true;
    }
  }
}

std::size_t ModuleEntries::module_of(PredicateKey key) const {
  return scopes_.find(scopes_.module_of(key)) - scopes_.modules().data();
}

bool ModuleEntries::stays_as_it_is(PredicateKey key, bool is_for_all_calls) const {
  const auto is_fact = [](const Clause& clause) { return clause.body == atoms::truth; };
  return !restrictions_.may_unfold(key) ||
         (is_for_all_calls && std::ranges::all_of(input_.program.find(key)->clauses, is_fact));
}

void ModuleEntries::add_entry(const Entry& entry) {
  const PredicateKey key = key_of(entry.goal);
  entry_predicates_.insert(key);
  Part& part = parts_[module_of(key)];
  part.entries.push_back(entry);
  if (stays_as_it_is(key, is_general(entry))) fixed_.insert(key);
}

void ModuleEntries::add_stated_entry(Entry entry) {
  const PredicateKey key = key_of(entry.goal);
  required_.push_back(key);
  if (request_.keep_general) general_.insert(key);
  const Predicate& predicate = *input_.program.find(key);
  if (!has_meta_arguments(predicate) || is_general(entry)) return add_entry(entry);
  // The clauses get a closure with the caller's module, which is most often `user`.
  general_.insert(key);
  Store& store = input_.store;
  const auto args = qualified_arguments(store, store.atom("user"), entry.goal, predicate);
  entry = {entry.source, args ? store.callable(key.name, *args) : entry.goal, {}, entry.facts};
  std::ranges::fill(entry.facts, Facts::none);
  add_entry(entry);
}

// What others may call is specialized for all calls, except in the root, whose entries are stated.
void ModuleEntries::add_interface(const Scopes::Module& module) {
  const bool is_root = module.name == scopes_.home();
  const bool stands_alone = is_root || request_.has_text_for_each_module;
  for (const PredicateKey exported : module.exports) {
    const Resolution found = scopes_.resolve(module.name, exported);
    if (found.kind != Resolution::Kind::own) continue;
    if (stands_alone) required_.push_back(found.key);
    if (!is_root && stands_alone) general_.insert(found.key);
    if (is_linked(found.key.name) && !entry_predicates_.contains(found.key) &&
        input_.program.find(found.key) != nullptr) {
      add_entry(general_entry(input_, found.key));
    }
  }
  if (!is_root) return;
  // A module declares `public` what others call by a qualified name.
  for (const Predicate& predicate : input_.program.predicates()) {
    if (predicate.is_public && (input_.program.module || is_linked(predicate.key.name)))
      required_.push_back(predicate.key);
  }
}

void ModuleEntries::add_call(CalledByName& called, PredicateKey key) const {
  if (!is_linked(key.name) || entry_predicates_.contains(key)) return;
  if (stays_as_it_is(key, true)) return;
  const auto first_item = [&](PredicateKey other) {
    return input_.program.find(other)->clauses.front().item;
  };
  const auto same_place = std::ranges::equal_range(called, first_item(key), {}, first_item);
  if (std::ranges::count(same_place, key) == 0) called.insert(same_place.end(), key);
}

// Of one predicate's entries, the general one comes last.
ModuleTask ModuleEntries::task(std::size_t module, const CalledByName& called) const {
  const Part& part = parts_[module];
  std::unordered_map<PredicateKey, std::size_t> counts;
  PredicateSet have_general_entry;
  for (const Entry& entry : part.entries) {
    ++counts[key_of(entry.goal)];
    if (is_general(entry)) have_general_entry.insert(key_of(entry.goal));
  }
  ModuleTask task{scopes_.modules()[module].name, {}, part.thrift};
  std::vector<Entry> general;
  PredicateSet listed;
  for (Entry entry : part.entries) {
    const PredicateKey key = key_of(entry.goal);
    if (fixed_.contains(key)) continue;
    const bool is_one_of_many = counts[key] > 1;
    const bool has_general =
        general_.contains(key) || (is_one_of_many && have_general_entry.contains(key));
    if ((has_general || is_one_of_many) && !has_testable_precondition(entry))
      entry = {entry.source, entry.goal, {}, std::vector<Facts>(entry.facts.size())};
    if (has_general && listed.insert(key).second)
      general.push_back(is_general(entry) ? entry : general_entry(input_, key));
    if (!has_general || !is_general(entry)) task.entries.push_back(std::move(entry));
  }
  task.entries.insert(task.entries.end(), general.begin(), general.end());
  for (const PredicateKey key : called) task.entries.push_back(general_entry(input_, key));
  return task;
}

void ModuleEntries::accept(std::size_t module, const CalledByName& called,
                           const ModuleResult& result) {
  for (const Entry& entry : task(module, called).entries) {
    if (is_general(entry)) general_.insert(key_of(entry.goal));
  }
  for (const PredicateKey key : called) add_entry(general_entry(input_, key));
  Part& part = parts_[module];
  part.thrift = result.thrift;
  part.pays_beside_originals = result.pays_beside_originals;
  part.is_stale = false;
}

bool ModuleEntries::revise(const Kept& kept) {
  const auto has_stale = [&] { return std::ranges::any_of(parts_, &Part::is_stale); };
  for (const PredicateKey key : kept.fixed_entries) {
    if (fixed_.insert(key).second) parts_[module_of(key)].is_stale = true;
  }
  const auto make_general = [&](const PredicateSet& keys) {
    for (const PredicateKey key : keys) {
      if (general_.insert(key).second && !fixed_.contains(key))
        parts_[module_of(key)].is_stale = true;
    }
  };
  make_general(kept.called_entries);
  if (revisions_++ >= max_careful_rounds && has_stale()) make_general(entry_predicates_);
  // The original predicates stay anyway, so they are called in the place of copies.
  for (Part& part : parts_) {
    if (!kept.reaches_all || part.pays_beside_originals) continue;
    part.thrift.call_originals();
    part.is_stale = true;
  }
  return has_stale();
}

}  // namespace burnish
