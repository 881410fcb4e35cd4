#include "analysis/modular/journal.hpp"

#include <algorithm>
#include <utility>

namespace burnish::modular {
namespace {

// A record that goes unused is kept so long, for other entries and for edits that are undone.
constexpr std::uint64_t max_record_age = 8;

Digest journal_key(const Unit& unit) { return digest_of("journal " + unit.content.hex()); }

}  // namespace

const std::string* Journal::find(Digest history) {
  const std::scoped_lock lock(lock_);
  if (!std::exchange(is_loaded_, true)) load();
  const auto found = records_.find(history);
  if (found == records_.end()) return nullptr;
  found->second.age = 0;
  return &found->second.bytes;
}

void Journal::add(Digest history, std::string bytes) {
  const std::scoped_lock lock(lock_);
  records_.emplace(history, Record{std::move(bytes)});
  has_grown_ = true;
}

void Journal::load() {
  const std::optional<std::string> bytes = job_.cache->find(journal_key(unit_));
  if (!bytes) return;
  ArchiveReader reader(job_.store, *bytes);
  while (!reader.is_at_end()) {
    const Digest history = reader.digest();
    records_.emplace(history,
                     Record{std::string(reader.text()), reader.number_below(max_record_age) + 1});
  }
}

void Journal::save() const {
  if (job_.cache == nullptr || !has_grown_) return;
  ArchiveWriter writer;
  for (const auto& [history, record] : records_) {
    if (record.age >= max_record_age) continue;
    writer.digest(history);
    writer.text(record.bytes);
    writer.number(record.age);
  }
  job_.cache->store(journal_key(unit_), writer.bytes());
}

}  // namespace burnish::modular
