#include "analysis/domains/sharing/sharing.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace burnish::sharing {
namespace {

// Moves the groups that pass the test to the end of `taken`.
template <class Test>
void move_groups(Groups& groups, Groups& taken, Test test) {
  std::erase_if(groups, [&](const VariableSet& group) {
    const bool is_taken = test(group);
    if (is_taken) taken.push_back(group);
    return is_taken;
  });
}

Groups generators_meeting(const Pool& pool, const VariableSet& variables) {
  Groups found = meeting(pool.larger(), variables);
  (pool.singles() & variables).for_each([&](VariableId single) { found.emplace_back(single); });
  return found;
}

}  // namespace

VariableSet Sharing::pooled() const {
  VariableSet variables;
  for (const Pool& pool : pools_) variables |= pool.variables();
  return variables;
}

VariableSet Sharing::sharers(const VariableSet& variables) const {
  VariableSet found = variables;
  for (const VariableSet& group : larger_) {
    if (group.meets(variables)) found |= group;
  }
  for (const Pool& pool : pools_) {
    if (pool.variables().meets(variables)) found |= pool.variables();
  }
  return found;
}

bool Sharing::are_independent(const VariableSet& variables) const {
  if (!variables.has_several()) return true;
  const auto links = [&](const VariableSet& group) { return (group & variables).has_several(); };
  return std::ranges::none_of(larger_, links) &&
         std::ranges::none_of(pools_, links, &Pool::variables);
}

std::size_t Sharing::hash() const {
  std::size_t mixed = mix_hash(1, never_alone_.hash());
  for (const VariableSet& group : larger_) mixed = mix_hash(mixed, group.hash());
  for (const Pool& pool : pools_) {
    mixed = mix_hash(mixed, pool.singles().hash());
    for (const VariableSet& generator : pool.larger()) mixed = mix_hash(mixed, generator.hash());
  }
  return mixed;
}

void Sharing::add(VariableSet group) {
  if (group.has_several()) {
    larger_.push_back(std::move(group));
  } else {
    never_alone_ -= group;
  }
}

void Sharing::add_pool(Pool pool, const VariableSet& context) {
  if (pool.variables().empty()) return;
  const VariableSet reach = pool.variables() | context;
  const auto absorbed = std::ranges::partition(
      pools_, [&](const Pool& other) { return !other.variables().meets(reach); });
  if (!absorbed.empty()) {
    VariableSet singles = pool.singles();
    Groups generators = pool.larger();
    for (const Pool& other : absorbed) {
      singles |= other.singles();
      append(generators, other.larger());
    }
    pools_.erase(absorbed.begin(), absorbed.end());
    pool = Pool(std::move(singles), std::move(generators));
  }
  pools_.push_back(std::move(pool));
}

void Sharing::remove(const VariableSet& variables) {
  never_alone_ |= variables;
  std::erase_if(larger_, [&](const VariableSet& group) { return group.meets(variables); });
  for (Pool& pool : pools_) pool.remove(variables);
}

Related Sharing::take(const VariableSet& variables) {
  Related related;
  (variables - never_alone_).for_each([&](VariableId id) { related.listed.emplace_back(id); });
  never_alone_ |= variables;
  move_groups(larger_, related.listed,
              [&](const VariableSet& group) { return group.meets(variables); });
  for (Pool& pool : pools_) {
    if (!pool.variables().meets(variables)) continue;
    related.context |= pool.variables();
    append(related.pooled, generators_meeting(pool, variables));
    pool.remove(variables);
  }
  return related;
}

void Sharing::collapse(const VariableSet& variables) { add_pool({sharers(variables), {}}); }

void Sharing::forget(const VariableSet& variables) {
  never_alone_ -= variables;
  std::erase_if(larger_, [&](VariableSet& group) {
    group -= variables;
    if (group.has_several()) return false;
    never_alone_ -= group;
    return true;
  });
  for (Pool& pool : pools_) {
    if (!pool.variables().meets(variables)) continue;
    Groups generators = pool.larger();
    for (VariableSet& generator : generators) generator -= variables;
    pool = Pool(pool.singles() - variables, std::move(generators));
  }
}

Sharing Sharing::renamed(const VariableSet& kept, const Renaming& rename) const {
  Sharing result;
  result.never_alone_ = rename(never_alone_ & kept);
  for (const VariableSet& group : larger_) {
    if (group.meets(kept)) result.add(rename(group & kept));
  }
  for (const Pool& pool : pools_) {
    Groups generators = meeting(pool.larger(), kept);
    for (VariableSet& generator : generators) generator = rename(generator & kept);
    result.add_pool({rename(pool.singles() & kept), std::move(generators)});
  }
  return result;
}

void Sharing::join(const Sharing& other) {
  never_alone_ &= other.never_alone_;
  append(larger_, other.larger_);
  for (const Pool& pool : other.pools_) add_pool(pool);
}

void Sharing::keep_covered(const VariableSet& part, const VariableSet& whole, Budget& budget) {
  const auto is_bare = [&](const VariableSet& group) {
    return group.meets(part) && !group.meets(whole);
  };
  never_alone_ |= part - whole;
  std::erase_if(larger_, is_bare);
  for (Pool& pool : pools_) {
    if (!pool.variables().meets(part)) continue;
    const VariableSet bare_singles = (pool.singles() & part) - whole;
    const std::size_t bare_count =
        bare_singles.size() + std::ranges::count_if(pool.larger(), is_bare);
    const std::size_t cover_count = (pool.singles() & whole).size() + pool.larger().size();
    if (bare_count == 0) continue;
    if (bare_count * cover_count > budget.generators()) {
      ++budget.overruns;
      continue;
    }
    Groups generators = pool.larger();
    Groups bare;
    move_groups(generators, bare, is_bare);
    if (cover_count > 0)
      bare_singles.for_each([&](VariableId single) { bare.emplace_back(single); });
    append_pairs(generators, bare, generators_meeting(pool, whole));
    pool = Pool(pool.singles() - bare_singles, std::move(generators));
  }
}

void Sharing::keep_apart(const VariableSet& left, const VariableSet& right) {
  never_alone_ |= left & right;
  std::erase_if(larger_,
                [&](const VariableSet& group) { return group.meets(left) && group.meets(right); });
  for (Pool& pool : std::exchange(pools_, {})) {
    Pool other = pool;
    pool.remove(left);
    other.remove(right);
    add_pool(std::move(pool));
    add_pool(std::move(other));
  }
}

void Sharing::open_small_pools(const Budget& budget) {
  const std::size_t most_generators = std::bit_width(budget.groups / 4);
  std::erase_if(pools_, [&](const Pool& pool) {
    if (pool.singles().size() + pool.larger().size() > most_generators) return false;
    std::optional<Unions> unions = unions_of(pool.generators(), {}, budget);
    if (!unions) return false;
    for (VariableSet& group : unions->groups) add(std::move(group));
    return true;
  });
}

void Sharing::tidy() {
  sort_distinct(larger_);
  std::erase_if(pools_, [](const Pool& pool) { return pool.variables().empty(); });
  std::ranges::sort(pools_, std::less<>(), &Pool::variables);
  for (const Pool& pool : pools_) {
    never_alone_ |= pool.singles();
    std::erase_if(larger_, [&](const VariableSet& group) {
      return group.is_within(pool.variables()) && pool.generates(group);
    });
  }
}

VariableId Sharing::busiest_variable() const {
  std::map<VariableId, std::size_t> counts;
  for (const VariableSet& group : larger_) group.for_each([&](VariableId id) { ++counts[id]; });
  return std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })
      ->first;
}

void Sharing::fit(Budget& budget) {
  const auto is_too_long = [&](const Groups& groups) {
    return groups.size() > budget.groups &&
           groups.size() > budget.groups + std::min(variables_in(groups).size(), budget.width);
  };
  while (is_too_long(larger_)) {
    ++budget.overruns;
    const VariableId busiest = busiest_variable();
    Groups generators;
    move_groups(larger_, generators,
                [&](const VariableSet& group) { return group.contains(busiest); });
    add_pool({{}, std::move(generators)});
    tidy();
  }
  const std::size_t overruns = budget.overruns;
  for (Pool& pool : pools_) {
    if (!is_too_long(pool.larger())) continue;
    ++budget.overruns;
    pool = Pool(pool.variables(), {});
  }
  if (budget.overruns != overruns) tidy();
}

void Sharing::prune(const VariableSet& unfree) {
  while (prune_once(unfree)) {
  }
}

bool Sharing::prune_once(const VariableSet& unfree) {
  const VariableSet needy = never_alone_ - unfree - pooled();
  if (needy.empty()) return false;
  VariableSet seen;
  VariableSet contested;  // free, and in several groups
  for (const VariableSet& group : larger_) {
    contested |= group & seen;
    seen |= group;
  }
  contested = (contested | (seen - never_alone_)) - unfree;
  if (contested.empty()) return false;

  const Groups suppliers = meeting(larger_, needy);
  const auto starves = [&](const VariableSet& group) {
    if (!group.meets(contested)) return false;
    const VariableSet claimed = group & contested;
    VariableSet supplied = group;
    for (const VariableSet& other : suppliers) {
      if (!other.meets(claimed)) supplied |= other;
    }
    return !needy.is_within(supplied);
  };
  bool has_changed = std::erase_if(larger_, starves) > 0;
  (contested - never_alone_).for_each([&](VariableId variable) {
    if (!starves(VariableSet(variable))) return;
    never_alone_.insert(variable);
    has_changed = true;
  });
  return has_changed;
}

}  // namespace burnish::sharing
