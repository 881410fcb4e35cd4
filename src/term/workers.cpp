#include "term/workers.hpp"

#include <sched.h>

#include <tbb/task_arena.h>
#include <tbb/task_group.h>

#include <algorithm>
#include <atomic>
#include <deque>
#include <vector>

#include "term/deep_thread.hpp"

namespace burnish {
namespace {

// Under a limit on address space, the further stacks may take one part in this many.
constexpr std::size_t stacks_share = 7;

std::size_t usable_jobs(std::size_t wanted) {
  cpu_set_t cores;
  if (wanted == 0) wanted = sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
  return std::min(wanted, 1 + DeepThread::address_space() / stacks_share / DeepThread::stack_size);
}

}  // namespace

// TBB sizes the stacks of its own threads for the whole process, so the arena admits only ours.
// Each of them serves it while waiting for a task that is held back until the end.
class Workers::Pool {
 public:
  explicit Pool(std::size_t jobs) : arena_(static_cast<int>(jobs), static_cast<unsigned>(jobs)) {
    arena_.initialize();
    while (helpers_.size() + 1 < jobs) helpers_.emplace_back(arena_);
  }

  void share(std::size_t tasks, const std::function<void()>& task) {
    arena_.execute([&] {
      tbb::this_task_arena::isolate([&] {
        tbb::task_group group;
        for (std::size_t i = 1; i < tasks; ++i) group.run([&] { task(); });
        task();
        group.wait();
      });
    });
  }

 private:
  struct Helper {
    explicit Helper(tbb::task_arena& arena)
        : held(group.defer([] {})), thread([&] { arena.execute([&] { group.wait(); }); }) {}
    Helper(const Helper&) = delete;
    Helper& operator=(const Helper&) = delete;
    ~Helper() { held = {}; }

    tbb::task_group group;
    tbb::task_handle held;
    DeepThread thread;
  };

  tbb::task_arena arena_;
  std::deque<Helper> helpers_;
};

Workers::Workers(std::size_t jobs) : jobs_(usable_jobs(jobs)) {}

Workers::~Workers() = default;

void Workers::for_each(std::size_t count, const std::function<void(std::size_t)>& work) {
  if (jobs_ == 1 || count < 2) {
    for (std::size_t i = 0; i < count; ++i) work(i);
    return;
  }
  if (!pool_) pool_ = std::make_unique<Pool>(jobs_);
  std::vector<std::exception_ptr> errors(count);
  std::atomic<std::size_t> next = 0;
  pool_->share(std::min(count, jobs_), [&] {
    for (std::size_t i = next++; i < count; i = next++) {
      try {
        work(i);
      } catch (...) {
        errors[i] = std::current_exception();
        next = count;
      }
    }
  });
  for (const std::exception_ptr& error : errors) {
    if (error) std::rethrow_exception(error);
  }
}

}  // namespace burnish
