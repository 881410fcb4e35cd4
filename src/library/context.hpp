// What a host has given so far, and the guards of the functions that take it.
#pragma once

#include <atomic>
#include <memory>
#include <mutex>

#include "api/analyze.hpp"
#include "api/specialize.hpp"
#include "failure.hpp"
#include "host_terms.hpp"

struct burnish_context {
  explicit burnish_context(burnish::Dialect dialect) : terms(dialect) {
    request.dialect = dialect;
    request.traces = true;
    request.host.is_cancelled = &is_cancelled;
  }

  burnish::library::HostTerms terms;
  burnish::SpecializeRequest request;  // an analysis takes its part of it
  bool has_chosen_library = false;
  std::unique_ptr<burnish::LiveAnalysis> analysis;  // until more than the program changes
  std::string error;

  std::atomic<bool> is_cancelled = false;
  bool is_running = false;
  std::mutex evaluator_lock;
};

namespace burnish::library {

template <class Work>
burnish_status with_context(burnish_context* context, Work work) noexcept {
  if (context == nullptr) return BURNISH_ERROR_ARGUMENT;
  return guarded(&context->error, [&] { work(*context); });
}

// For all that an evaluator may not do.
template <class Work>
burnish_status between_runs(burnish_context* context, Work work) noexcept {
  return with_context(context, [&](burnish_context& given) {
    require(!given.is_running, BURNISH_ERROR_ARGUMENT, "that is not allowed during a run");
    work(given);
  });
}

// For a change that makes the last analysis useless.
template <class Work>
burnish_status with_new_premises(burnish_context* context, Work work) noexcept {
  return between_runs(context, [&](burnish_context& given) {
    given.analysis.reset();
    work(given);
  });
}

}  // namespace burnish::library
