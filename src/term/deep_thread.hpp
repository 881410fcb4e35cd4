#pragma once

#include <pthread.h>

#include <cstddef>
#include <exception>
#include <functional>

namespace burnish {

// A thread whose stack has room for control constructs nested as deeply as the reader allows. Only
// the pages that it touches take memory.
class DeepThread {
 public:
  static constexpr std::size_t stack_size = std::size_t{256} << 20U;

  // The limit on the process's address space, or SIZE_MAX. A stack takes at most an eighth of it.
  static std::size_t address_space();

  explicit DeepThread(std::function<void()> work);
  DeepThread(const DeepThread&) = delete;
  DeepThread& operator=(const DeepThread&) = delete;
  ~DeepThread();

  // False if there was no room for it, as under a tight limit on address space.
  bool has_started() const { return has_started_; }
  // Waits for the work, and throws what it threw.
  void join();

 private:
  static void* run(void* self);

  std::function<void()> work_;
  std::exception_ptr error_;
  pthread_t thread_{};
  bool has_started_ = false;
  bool is_joined_ = false;
};

}  // namespace burnish
