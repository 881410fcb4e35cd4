#include "analysis/modular/boundary.hpp"

#include <algorithm>

#include "program/linked_names.hpp"

namespace burnish::modular {

Boundary::Boundary(const Job& job, const Units& units, Caution caution, bool trusts_cache)
    : Boundary(job, units, caution, trusts_cache, make_table(job, caution)) {}

Boundary::Boundary(const Job& job, const Units& units, Caution caution, bool trusts_cache,
                   std::unique_ptr<ValueTable> table)
    : job_(job),
      units_(units),
      caution_(caution),
      trusts_cache_(trusts_cache),
      table_(*table),
      operations_(job.store, job.assertions, std::move(table), uncounted_) {
  operations_.keep_caution(caution);
  if (job.cache != nullptr) find_keys();
}

CallPattern Boundary::entry_call(const Entry& entry) {
  const PredicateKey key = key_of(entry.goal);
  const ValueId pattern = operations_.entry_pattern(entry, job_.source.has_plain_entry_variables());
  if (job_.options.is_goal_independent) return unknown_call(key);
  return {key, encode_pattern(table_, pattern)};
}

CallPattern Boundary::unknown_call(PredicateKey predicate) {
  return {predicate, encode_pattern(table_, operations_.unknown_pattern(predicate.arity))};
}

PatternBytes Boundary::known_answer(const CallPattern& call) {
  const PredicateKey key = call.predicate;
  const ValueId pattern = decode_call(table_, call, job_.store);
  if (const auto success = published_answer(key, pattern)) return encode_pattern(table_, *success);
  const PredicateKey bare{source_name(job_.store, key.name).name, key.arity};
  const bool is_described_bare = !job_.assertions.origin(key) &&
                                 job_.assertions.origin(bare) == Origin::user &&
                                 job_.program.find(bare) == nullptr;
  const Term goal = general_goal(job_.store, is_described_bare ? bare : key);
  return encode_pattern(table_, operations_.builtin(pattern, goal));
}

std::optional<ValueId> Boundary::published_answer(PredicateKey predicate, ValueId call) {
  const UnitId unit = units_.owner(predicate);
  if (!published_.contains(unit)) published_.emplace(unit, read(unit));
  const Published& known = published_.at(unit);
  // Under mutation the patterns are those of another domain.
  if (!includes(known.heeded, caution_)) return std::nullopt;
  if (includes(known.heeded, Caution::mutation) && !includes(caution_, Caution::mutation)) {
    borrowed_.add(known.encounters);
    return std::nullopt;
  }
  const auto covers = [&](ValueId large, ValueId small) {
    return operations_.join(large, small) == large;
  };
  const Answer* closest = nullptr;
  ValueId closest_call = ValueId::bottom;
  for (const Answer& answer : known.answers) {
    if (answer.call.predicate != predicate) continue;
    const ValueId other = decode_call(table_, answer.call, job_.store);
    if (!covers(other, call) || (closest != nullptr && !covers(closest_call, other))) continue;
    closest = &answer;
    closest_call = other;
  }
  if (closest == nullptr) return std::nullopt;
  borrowed_.add(known.encounters);
  borrowed_.affected = borrowed_.affected | (Caution::all - known.heeded);
  const ValueId success = decode_success(table_, predicate, closest->success, job_.store);
  if (closest_call == call) return success;
  return operations_.extend(call, general_goal(job_.store, predicate), success);
}

Encounters Boundary::encounters() const {
  Encounters all = operations_.encounters();
  all.add(borrowed_);
  return all;
}

void Boundary::find_keys() {
  std::vector<std::vector<UnitId>> components(units_.size());
  for (UnitId id = 0; id < units_.size(); ++id) components[units_[id].component].push_back(id);
  keys_.resize(units_.size());
  for (const std::vector<UnitId>& members : components) {
    std::vector<Digest> parts{job_.module_assertions_digest};
    for (const UnitId id : members) {
      parts.push_back(units_[id].content);
      for (const UnitId callee : units_[id].callees) parts.push_back(keys_[callee]);
    }
    std::ranges::sort(parts);
    ArchiveWriter writer;
    for (const Digest part : parts) writer.digest(part);
    const std::string whole = digest_of(writer.bytes()).hex();
    for (const UnitId id : members)
      keys_[id] = digest_of("answers " + whole + units_[id].content.hex());
  }
}

Published Boundary::read(UnitId unit) const {
  if (job_.cache == nullptr || !trusts_cache_) return {};
  const std::optional<std::string> bytes = job_.cache->find(keys_[unit]);
  if (!bytes) return {};
  ArchiveReader reader(job_.store, *bytes);
  return {read_caution(reader), read_encounters(reader), read_answers(reader)};
}

void Boundary::publish(std::vector<Published> all) const {
  job_.workers.for_each(all.size(), [&](std::size_t unit) {
    Published& fresh = all[unit];
    if (fresh.answers.empty()) return;
    Published old = read(static_cast<UnitId>(unit));
    if (old.heeded == fresh.heeded) {
      std::unordered_set<CallPattern, CallPatternHash> calls;
      for (const Answer& answer : fresh.answers) calls.insert(answer.call);
      // The fresh answer knew of more modules, or of the same.
      std::erase_if(old.answers, [&](const Answer& one) { return calls.contains(one.call); });
      fresh.answers.insert(fresh.answers.end(), old.answers.begin(), old.answers.end());
      fresh.encounters.add(old.encounters);
    }
    ArchiveWriter writer;
    writer.number(static_cast<std::uint64_t>(fresh.heeded));
    write_encounters(writer, fresh.encounters);
    write_answers(writer, fresh.answers);
    if (job_.cache->find(keys_[unit]) != writer.bytes())
      job_.cache->store(keys_[unit], writer.bytes());
  });
}

}  // namespace burnish::modular
