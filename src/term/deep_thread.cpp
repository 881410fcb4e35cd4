#include "term/deep_thread.hpp"

#include <utility>

namespace burnish {

DeepThread::DeepThread(std::function<void()> work) : work_(std::move(work)) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, stack_size);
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
