// Specializes the stale modules, side by side.
//
// The result is that of one order: importers first, since what they call by name becomes an entry
// of its module. While the module whose turn it is is being worked on, other threads work ahead, on
// a guess at what their modules will be called for. The work depends on nothing but its task, so a
// result is taken if the guess turns out right, and dropped if not.
#pragma once

#include <atomic>
#include <condition_variable>
#include <exception>
#include <mutex>

#include "api/specialize/module_cache.hpp"
#include "api/specialize/module_entries.hpp"

namespace burnish {

class ModuleSchedule {
 public:
  ModuleSchedule(Catalog& catalog, ModuleEntries& entries, const SpecializeRequest& request,
                 Run& run, const ModuleCache* cache);

  // Until no module is stale, and none is called for more than its entries.
  void run();

  const ModuleResult& result(std::size_t module) const { return modules_[module].result; }
  // How many modules have had a result that did not come from the cache.
  std::size_t modules_specialized() const;

 private:
  struct Attempt {
    std::size_t module = 0;
    ModuleCache::Place place;
    CalledByName called;
    std::atomic<bool> is_abandoned = false;
    bool is_done = false;  // until then, what follows belongs to the thread that works on it
    ModuleResult result;
    std::vector<PredicateKey> calls;  // of other modules' predicates
    bool was_cached = false;
    std::string record;
    std::exception_ptr error;
  };
  struct Module {
    ModuleResult result;
    std::size_t results_taken = 0;
    bool was_specialized = false;
    CalledByName called;  // by the results that have been taken
    CalledByName called_last_time;
    std::vector<std::size_t> imports;
    std::shared_ptr<Attempt> attempt;
  };

  void recall_last_time();
  void serve();
  bool needs_work(std::size_t module) const;
  bool take_results();
  void take(Attempt& attempt);
  std::shared_ptr<Attempt> next_attempt();
  std::shared_ptr<Attempt> attempt_ahead();
  std::shared_ptr<Attempt> start(std::size_t module, CalledByName called);
  void work(Attempt& attempt, const ModuleTask& task);
  void stop();

  Catalog& catalog_;
  ModuleEntries& entries_;
  const SpecializeRequest& request_;
  Run& run_;
  const ModuleCache* cache_;
  std::vector<std::size_t> order_;
  std::mutex lock_;  // for `entries_` and all below
  std::condition_variable has_changed_;
  std::vector<Module> modules_;
  std::size_t turn_ = 0;  // a place in `order_`
  bool is_over_ = false;
};

}  // namespace burnish
