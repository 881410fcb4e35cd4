// What the parts of one run of a command share: threads, the cache, clocks and progress.
#pragma once

#include <chrono>
#include <mutex>
#include <optional>
#include <vector>

#include "api/run_options.hpp"
#include "term/cache.hpp"
#include "term/diagnostic.hpp"
#include "term/workers.hpp"

namespace burnish {

// Any thread may use it.
class Run {
 public:
  explicit Run(const RunOptions& options);

  Workers& workers() { return workers_; }
  const Cache* cache() const { return cache_ ? &*cache_ : nullptr; }
  void report(const Progress& progress);

  // Adds the time that `work` takes to a phase, and gives its result.
  template <class Work>
  decltype(auto) timed(std::string_view phase, Work work) {
    const Stopwatch stopwatch(*this, phase);
    return work();
  }

  // Warns if the cache could not be written. Gives the phases in the order that they first ended.
  std::vector<PhaseTime> finish(Diagnostics& diagnostics) const;

 private:
  class Stopwatch {
   public:
    Stopwatch(Run& run, std::string_view phase) : run_(run), phase_(phase) {}
    Stopwatch(const Stopwatch&) = delete;
    Stopwatch& operator=(const Stopwatch&) = delete;
    ~Stopwatch();

   private:
    Run& run_;
    std::string phase_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  };

  const RunOptions& options_;
  Workers workers_;
  std::optional<Cache> cache_;
  std::mutex lock_;
  std::vector<PhaseTime> phases_;
};

}  // namespace burnish
