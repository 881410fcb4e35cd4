// How a command does its work. None of it changes a result.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

namespace burnish {

struct Progress {
  std::string_view phase;
  std::size_t done = 0;
  std::size_t total = 0;  // 0 if it is not known
};

struct RunOptions {
  std::size_t jobs = 1;      // threads at work; 0 for one on each core
  std::string cache_folder;  // empty for no cache
  // Called from any thread, but never from two at once.
  std::function<void(const Progress&)> on_progress;
};

struct PhaseTime {
  std::string phase;
  double seconds = 0;  // summed over the threads
};

}  // namespace burnish
