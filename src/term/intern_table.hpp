// A set of immutable records in memory of its own, which several threads may use at once. Finding a
// record takes no lock; adding one locks a sixteenth of the set. Private to the Store.
#pragma once

#include <array>
#include <atomic>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <mutex>
#include <new>
#include <thread>
#include <vector>

namespace burnish {

class InternTable {
 public:
  // The record that `matches`, or else a new one of `size` bytes that `fill` has written.
  template <class Matches, class Fill>
  const void* intern(std::uint32_t hash, Matches matches, std::size_t size, Fill fill) {
    Shard& shard = shards_[hash >> (hash_bits - shard_bits)];
    if (const void* found = shard.find(hash, matches)) return found;
    const std::scoped_lock lock(shard.lock);
    if (const void* found = shard.find(hash, matches)) return found;
    shard.make_room();
    const std::uint32_t place = shard.allocate(size);
    fill(shard.address(place));
    shard.slots.load(std::memory_order_relaxed)->add(Slot{hash} << hash_bits | place);
    return shard.address(place);
  }

 private:
  static constexpr unsigned hash_bits = 32;
  static constexpr unsigned shard_bits = 4;
  static constexpr std::uint32_t first_slots = 64;
  static constexpr std::uint32_t first_place = 128;

  using Word = std::uint64_t;
  using Slot = std::uint64_t;  // a hash above a place, or 0

  // Open addressing, at most half full.
  struct Slots {
    explicit Slots(std::size_t count) : all(count), mask(count - 1) {}
    void add(Slot slot) {
      std::size_t index = (slot >> hash_bits) & mask;
      while (all[index].load(std::memory_order_relaxed) != 0) index = (index + 1) & mask;
      all[index].store(slot, std::memory_order_release);
    }
    std::vector<std::atomic<Slot>> all;
    std::size_t mask;
  };

  // It is held for nanoseconds, so waiting is cheaper than sleeping.
  class SpinLock {
   public:
    void lock() {
      while (is_held_.exchange(true, std::memory_order_acquire)) std::this_thread::yield();
    }
    void unlock() { is_held_.store(false, std::memory_order_release); }

   private:
    std::atomic<bool> is_held_ = false;
  };

  struct Release {
    void operator()(Word* words) const { ::operator delete(words); }
  };

  struct Shard {
    // A place counts words. Those from 2^n up to 2^(n+1) are in chunk n.
    void* address(std::uint32_t place) const {
      const auto chunk = std::bit_width(place | 1U) - 1;
      return chunks[chunk].get() + (place - (std::uint32_t{1} << chunk));
    }

    template <class Matches>
    const void* find(std::uint32_t hash, Matches& matches) const {
      const Slots* table = slots.load(std::memory_order_acquire);
      if (table == nullptr) return nullptr;
      for (std::size_t index = hash & table->mask;; index = (index + 1) & table->mask) {
        const Slot slot = table->all[index].load(std::memory_order_acquire);
        if (slot == 0) return nullptr;
        if (slot >> hash_bits != hash) continue;
        const void* record = address(static_cast<std::uint32_t>(slot));
        if (matches(record)) return record;
      }
    }

    std::uint32_t allocate(std::size_t size) {
      const std::uint64_t words = (size + sizeof(Word) - 1) / sizeof(Word);
      while (next_place + words > 2 * std::bit_floor(next_place))
        next_place = 2 * std::bit_floor(next_place);
      if (next_place + words > std::numeric_limits<std::uint32_t>::max()) throw std::bad_alloc();
      auto& chunk = chunks[std::bit_width(next_place | 1U) - 1];
      if (!chunk)
        chunk.reset(static_cast<Word*>(::operator new(std::bit_floor(next_place) * sizeof(Word))));
      next_place += words;
      return static_cast<std::uint32_t>(next_place - words);
    }

    // Another thread may still read the smaller table, so it stays.
    void make_room() {
      const Slots* old = slots.load(std::memory_order_relaxed);
      if (++count * 2 <= (old == nullptr ? 0 : old->all.size())) return;
      Slots& larger = *tables.emplace_back(
          std::make_unique<Slots>(old == nullptr ? first_slots : 2 * old->all.size()));
      for (std::size_t i = 0; old != nullptr && i < old->all.size(); ++i) {
        if (const Slot slot = old->all[i].load(std::memory_order_relaxed)) larger.add(slot);
      }
      slots.store(&larger, std::memory_order_release);
    }

    std::atomic<Slots*> slots = nullptr;
    std::array<std::unique_ptr<Word, Release>, hash_bits> chunks;
    // What writers change is in a cache line of its own.
    alignas(64) SpinLock lock;
    std::size_t count = 0;
    std::uint64_t next_place = first_place;
    std::vector<std::unique_ptr<Slots>> tables;
  };

  std::array<Shard, std::size_t{1} << shard_bits> shards_;
};

}  // namespace burnish
