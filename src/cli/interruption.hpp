// Lets the command clean up before Ctrl-C, a hang-up or a plain `kill` ends it.
#pragma once

#include <array>
#include <csignal>

namespace burnish {

// While it lives, such a signal is only noted. Its destructor then ends the process by that signal.
// Only the main thread may make one, and only around work that is short or that calls
// `throw_if_interrupted` often.
class DeferredInterruptions {
 public:
  DeferredInterruptions();
  DeferredInterruptions(const DeferredInterruptions&) = delete;
  DeferredInterruptions& operator=(const DeferredInterruptions&) = delete;
  ~DeferredInterruptions();

 private:
  static constexpr std::array signals{SIGINT, SIGTERM, SIGHUP, SIGQUIT};
  std::array<struct sigaction, signals.size()> before_{};
};

// No std::exception, so that nothing takes it for an error on its way to the DeferredInterruptions.
struct Interrupted {};

bool is_interrupted();
void throw_if_interrupted();

}  // namespace burnish
