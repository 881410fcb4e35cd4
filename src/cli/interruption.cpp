#include "cli/interruption.hpp"

#include <atomic>

namespace burnish {
namespace {

std::atomic<int> noted_signal = 0;

extern "C" void note_signal(int number) { noted_signal = number; }

}  // namespace

DeferredInterruptions::DeferredInterruptions() {
  struct sigaction noting {};
  noting.sa_handler = note_signal;
  noting.sa_flags = SA_RESTART;
  for (std::size_t i = 0; i < signals.size(); ++i) {
    sigaction(signals[i], nullptr, &before_[i]);
    // As under `nohup`.
    if (before_[i].sa_handler != SIG_IGN) sigaction(signals[i], &noting, nullptr);
  }
}

DeferredInterruptions::~DeferredInterruptions() {
  for (std::size_t i = 0; i < signals.size(); ++i) sigaction(signals[i], &before_[i], nullptr);
  if (is_interrupted()) static_cast<void>(std::raise(noted_signal));
}

bool is_interrupted() { return noted_signal != 0; }

void throw_if_interrupted() {
  if (is_interrupted()) throw Interrupted();
}

}  // namespace burnish
