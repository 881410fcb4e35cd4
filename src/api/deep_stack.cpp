#include "api/deep_stack.hpp"

#include <pthread.h>

#include <exception>

namespace burnish {
namespace {

constexpr std::size_t stack_size = std::size_t{256} << 20U;

struct Job {
  const std::function<void()>& work;
  std::exception_ptr error;
};

void* run_job(void* data) {
  auto* job = static_cast<Job*>(data);
  try {
    job->work();
  } catch (...) {
    job->error = std::current_exception();
  }
  return nullptr;
}

}  // namespace

void run_on_deep_stack(const std::function<void()>& work) {
  Job job{work, nullptr};
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, stack_size);
  pthread_t thread{};
  const bool has_started = pthread_create(&thread, &attributes, run_job, &job) == 0;
  pthread_attr_destroy(&attributes);
  // Under a tight limit on address space, the caller's stack still does for all but extreme
  // programs.
  if (!has_started) return work();
  pthread_join(thread, nullptr);
  if (job.error) std::rethrow_exception(job.error);
}

}  // namespace burnish
