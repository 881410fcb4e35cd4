#include "api/run.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <system_error>

#include "api/build_id.hpp"

namespace burnish {

Run::Run(const RunOptions& options) : options_(options), workers_(options.jobs) {
  if (!options.cache_folder.empty()) cache_.emplace(options.cache_folder, std::string(build_id()));
}

void Run::report(const Progress& progress) {
  if (!options_.on_progress) return;
  const std::scoped_lock lock(lock_);
  options_.on_progress(progress);
}

std::vector<PhaseTime> Run::finish(Diagnostics& diagnostics) const {
  if (cache_ && cache_->write_error() != 0) {
    diagnostics.warning("cache", {},
                        fmt::format("cannot write to the cache {}: {}", cache_->folder(),
                                    std::generic_category().message(cache_->write_error())));
  }
  return phases_;
}

Run::Stopwatch::~Stopwatch() {
  const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start_;
  const std::scoped_lock lock(run_.lock_);
  auto& phases = run_.phases_;
  const auto known = std::ranges::find(phases, phase_, &PhaseTime::phase);
  if (known == phases.end()) {
    phases.push_back({std::move(phase_), time.count()});
  } else {
    known->seconds += time.count();
  }
}

}  // namespace burnish
