#include "cli/progress_line.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <chrono>

#include "cli/report.hpp"

namespace burnish {
namespace {

constexpr std::chrono::milliseconds first_delay{500};
constexpr std::chrono::milliseconds refresh_delay{100};

}  // namespace

ProgressLine::ProgressLine(RunOptions& options, bool is_quiet) {
  if (is_quiet || isatty(STDERR_FILENO) == 0) return;
  options.on_progress = [this](const Progress& progress) {
    const std::scoped_lock lock(lock_);
    text_ = progress.phase;
    if (progress.total > 1) text_ += fmt::format(" {} of {}", progress.done, progress.total);
  };
  thread_ = std::thread([this] { show(); });
}

ProgressLine::~ProgressLine() {
  if (!thread_.joinable()) return;
  {
    const std::scoped_lock lock(lock_);
    has_ended_ = true;
  }
  ended_.notify_one();
  thread_.join();
}

// Spaces clear the line, since not every terminal knows escape sequences.
void ProgressLine::show() {
  const auto start = std::chrono::steady_clock::now();
  std::size_t width = 0;
  std::unique_lock lock(lock_);
  while (!ended_.wait_for(lock, width == 0 ? first_delay : refresh_delay,
                          [&] { return has_ended_; })) {
    const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
    const std::string line = fmt::format("burnish: {} ({:.1f} s)", text_, time.count());
    width = std::max(width, line.size());
    report_text(fmt::format("\r{:{}}", line, width));
  }
  if (width > 0) report_text(fmt::format("\r{:{}}\r", "", width));
}

}  // namespace burnish
