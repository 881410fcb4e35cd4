// The `burnish` command: the only place that turns a failure into an exit status.
#include <gmp.h>
#include <malloc.h>

#include <csignal>
#include <cstdlib>
#include <exception>
#include <new>

#include "cli/arguments.hpp"
#include "cli/interruption.hpp"
#include "cli/output.hpp"
#include "cli/report.hpp"
#include "term/deep_thread.hpp"

namespace burnish {
namespace {

constexpr std::string_view out_of_memory = "out of memory";
constexpr std::size_t tight_address_space = std::size_t{1} << 30U;

struct Runner {
  int operator()(const BadUsage& usage) const {
    report_error(usage.message);
    return exit_bad_usage;
  }
  int operator()(const Information& information) const {
    write_output("", information.text, {});
    return exit_done;
  }
  int operator()(const PrintOptions& options) const { return run_print(options); }
  int operator()(const SpecializeOptions& options) const { return run_specialize(options); }
  int operator()(const AnalyzeOptions& options) const { return run_analyze(options); }
  int operator()(const PurityCommandOptions& options) const { return run_purity(options); }
  int operator()(const CheckOptions& options) const { return run_check(options); }
};

// GMP can neither throw nor go on without memory, and by default it aborts.
void* reallocate_or_exit(void* old, std::size_t /*old_size*/, std::size_t size) {
  void* const memory = std::realloc(old, size);
  if (memory != nullptr) return memory;
  report_error(out_of_memory);
  std::_Exit(exit_failed);
}

void* allocate_or_exit(std::size_t size) { return reallocate_or_exit(nullptr, 0, size); }

}  // namespace
}  // namespace burnish

int main(int argc, char** argv) {
  using namespace burnish;
  mp_set_memory_functions(allocate_or_exit, reallocate_or_exit, nullptr);
  // The C library would reserve up to 128 MB of it for each thread.
  if (DeepThread::address_space() < tight_address_space) mallopt(M_ARENA_MAX, 1);
  // A limit on file size then fails the write, and the half-written file is removed.
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
  try {
    const int status = std::visit(Runner{}, parse_arguments(argc, argv));
    finish_standard_output();
    return status;
  } catch (const std::bad_alloc&) {
    report_error(out_of_memory);
  } catch (const std::exception& problem) {
    report_error(problem.what());
  } catch (const Interrupted&) {
    report_error("interrupted");
  }
  return exit_failed;
}
