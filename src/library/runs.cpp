// Starts runs, and cancels them.
#include "context.hpp"
#include "result.hpp"

namespace burnish::library {
namespace {

static_assert(std::atomic<bool>::is_always_lock_free, "a signal handler may set it");

AnalyzeRequest analysis_of(const SpecializeRequest& given) {
  AnalyzeRequest request{.assertion_files = given.assertion_files,
                         .dialect = given.dialect,
                         .loading = given.loading,
                         .run = given.run,
                         .host = given.host};
  if (!given.domain.empty()) request.analysis.domain = given.domain;
  return request;
}

template <class Work>
burnish_status run_for_host(burnish_context* context, burnish_result** result, Work work) {
  clear(result);
  const burnish_status status = between_runs(context, [&](burnish_context& given) {
    required(result);
    require(!given.request.files.empty(), BURNISH_ERROR_ARGUMENT, "the context has no program");
    given.is_running = true;
    const auto end = [](burnish_context* ended) { ended->is_running = false; };
    const std::unique_ptr<burnish_context, decltype(end)> running(context, end);

    auto made = std::make_unique<burnish_result>(given.request.dialect, work(given));
    if (given.is_cancelled) throw Cancelled();
    *result = made.release();
    if (!(*result)->first_error.empty())
      throw Failure(BURNISH_ERROR_PROGRAM, (*result)->first_error);
  });
  if (status == BURNISH_ERROR_CANCELLED) context->is_cancelled = false;
  return status;
}

}  // namespace
}  // namespace burnish::library

using namespace burnish::library;

burnish_status burnish_specialize(burnish_context* context, burnish_result** result) {
  return run_for_host(context, result,
                      [](burnish_context& given) { return specialize(given.request); });
}

burnish_status burnish_analyze(burnish_context* context, burnish_result** result) {
  return run_for_host(context, result, [](burnish_context& given) {
    if (!given.analysis)
      given.analysis = std::make_unique<burnish::LiveAnalysis>(analysis_of(given.request));
    return given.analysis->update(given.request.files, given.request.loading);
  });
}

burnish_status burnish_cancel(burnish_context* context) {
  if (context == nullptr) return BURNISH_ERROR_ARGUMENT;
  context->is_cancelled = true;
  return BURNISH_OK;
}
