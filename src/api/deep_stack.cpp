#include "api/deep_stack.hpp"

#include "term/deep_thread.hpp"

namespace burnish {

void run_on_deep_stack(const std::function<void()>& work) {
  DeepThread thread(work);
  // The caller's stack still does for all but extreme programs.
  if (!thread.has_started()) return work();
  thread.join();
}

}  // namespace burnish
