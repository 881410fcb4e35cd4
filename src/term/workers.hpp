// Runs independent pieces of work side by side, with TBB's scheduler.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>

namespace burnish {

class Workers {
 public:
  // At most `jobs` pieces run at once, the caller's included; 0 means one for each core. No thread
  // starts before there are two pieces to run.
  explicit Workers(std::size_t jobs = 1);
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;
  ~Workers();

  std::size_t jobs() const { return jobs_; }

  // Calls `work` for each index below `count`, starting them in order, and waits for all. If some
  // throw, the exception of the lowest index comes back. Calls may nest; while it waits, a thread
  // takes only pieces of that same call.
  void for_each(std::size_t count, const std::function<void(std::size_t)>& work);

 private:
  class Pool;
  std::size_t jobs_;
  std::unique_ptr<Pool> pool_;
};

}  // namespace burnish
