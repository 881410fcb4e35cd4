#pragma once

#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>

#include "api/run_options.hpp"

namespace burnish {

// While it lives, shows on standard error what a long run is doing, if that is a terminal. It
// leaves no trace.
class ProgressLine {
 public:
  explicit ProgressLine(RunOptions& options, bool is_quiet);
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

 private:
  void show();

  std::mutex lock_;
  std::condition_variable ended_;
  bool has_ended_ = false;
  std::string text_ = "reading";
  std::thread thread_;
};

}  // namespace burnish
