#include "term/deep_thread.hpp"

#include <sys/resource.h>

#include <algorithm>
#include <cstdint>
#include <utility>

namespace burnish {

std::size_t DeepThread::address_space() {
  rlimit limit{};
  return getrlimit(RLIMIT_AS, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY ? SIZE_MAX
                                                                              : limit.rlim_cur;
}

DeepThread::DeepThread(std::function<void()> work) : work_(std::move(work)) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, std::min(stack_size, address_space() / 8));
  has_started_ = pthread_create(&thread_, &attributes, run, this) == 0;
  pthread_attr_destroy(&attributes);
}

DeepThread::~DeepThread() {
  if (has_started_ && !is_joined_) pthread_join(thread_, nullptr);
}

void DeepThread::join() {
  if (has_started_ && !std::exchange(is_joined_, true)) pthread_join(thread_, nullptr);
  if (error_) std::rethrow_exception(error_);
}

void* DeepThread::run(void* self) {
  auto* thread = static_cast<DeepThread*>(self);
  try {
    thread->work_();
  } catch (...) {
    thread->error_ = std::current_exception();
  }
  return nullptr;
}

}  // namespace burnish
