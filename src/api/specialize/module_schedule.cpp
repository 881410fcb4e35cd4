#include "api/specialize/module_schedule.hpp"

#include <algorithm>

namespace burnish {
namespace {

std::vector<PredicateKey> linked_calls(const Residual& residual, const Scopes& scopes, Atom own) {
  std::vector<PredicateKey> calls;
  PredicateSet seen;
  for (const Procedure& procedure : residual.procedures) {
    for (const Rule& rule : procedure.rules) {
      for_each_goal(rule.body, [&](const Goal& goal) {
        if (goal.kind != Goal::Kind::call || !is_linked(goal.term.name())) return;
        const PredicateKey key = key_of(goal.term);
        if (!seen.insert(key).second) return;
        const Atom module = scopes.module_of(key);
        if (module != own && scopes.find(module) != nullptr) calls.push_back(key);
      });
    }
  }
  return calls;
}

bool has_all(const CalledByName& whole, const CalledByName& part) {
  return std::ranges::all_of(part,
                             [&](PredicateKey key) { return std::ranges::count(whole, key) > 0; });
}

}  // namespace

ModuleSchedule::ModuleSchedule(Catalog& catalog, ModuleEntries& entries,
                               const SpecializeRequest& request, Run& run, const ModuleCache* cache)
    : catalog_(catalog),
      entries_(entries),
      request_(request),
      run_(run),
      cache_(cache),
      order_(catalog.scopes.load_order().rbegin(), catalog.scopes.load_order().rend()),
      modules_(order_.size()) {
  for (std::size_t i = 0; i < modules_.size(); ++i) {
    for (const auto& [name, found] : catalog.scopes.modules()[i].names) {
      if (found.kind == Resolution::Kind::own && found.key.name != name.name)
        modules_[i].imports.push_back(entries.module_of(found.key));
    }
    std::vector<std::size_t>& imports = modules_[i].imports;
    std::ranges::sort(imports);
    imports.erase(std::unique(imports.begin(), imports.end()), imports.end());
  }
}

std::size_t ModuleSchedule::modules_specialized() const {
  return std::ranges::count(modules_, true, &Module::was_specialized);
}

void ModuleSchedule::run() {
  turn_ = 0;
  is_over_ = false;
  const std::size_t threads = std::min(run_.workers().jobs(), modules_.size());
  if (threads > 1 && cache_ != nullptr) recall_last_time();
  run_.workers().for_each(threads, [&](std::size_t) {
    try {
      serve();
    } catch (...) {
      const std::scoped_lock lock(lock_);
      stop();
      throw;
    }
  });
}

void ModuleSchedule::recall_last_time() {
  run_.workers().for_each(modules_.size(), [&](std::size_t index) {
    Module& module = modules_[index];
    module.called_last_time.clear();
    if (!entries_.is_stale(index)) return;
    const Atom name = catalog_.scopes.modules()[index].name;
    for (const PredicateKey key : cache_->entry_predicates({name, module.results_taken})) {
      if (catalog_.scopes.module_of(key) == name) entries_.add_call(module.called_last_time, key);
    }
  });
}

void ModuleSchedule::serve() {
  std::unique_lock lock(lock_);
  while (!is_over_ && take_results()) {
    std::shared_ptr<Attempt> attempt = next_attempt();
    if (!attempt) {
      has_changed_.wait(lock);
      continue;
    }
    const ModuleTask task = entries_.task(attempt->module, attempt->called);
    lock.unlock();
    try {
      work(*attempt, task);
    } catch (...) {
      attempt->error = std::current_exception();
    }
    lock.lock();
    attempt->is_done = true;
    has_changed_.notify_all();
  }
  stop();
}

void ModuleSchedule::stop() {
  is_over_ = true;
  for (Module& module : modules_) {
    if (module.attempt) module.attempt->is_abandoned = true;
    module.attempt.reset();
  }
  has_changed_.notify_all();
}

bool ModuleSchedule::needs_work(std::size_t module) const {
  return entries_.is_stale(module) || !modules_[module].called.empty();
}

// Moves the turn on to the first module that lacks its result. False if there is none.
bool ModuleSchedule::take_results() {
  for (std::size_t passed = 0; passed < order_.size(); turn_ = (turn_ + 1) % order_.size()) {
    Module& module = modules_[order_[turn_]];
    if (!needs_work(order_[turn_])) {
      ++passed;
      continue;
    }
    if (!module.attempt || !module.attempt->is_done || module.attempt->called != module.called)
      return true;
    take(*std::exchange(module.attempt, nullptr));
    passed = 0;
  }
  return false;
}

void ModuleSchedule::take(Attempt& attempt) {
  if (attempt.error) std::rethrow_exception(attempt.error);
  Module& module = modules_[attempt.module];
  entries_.accept(attempt.module, attempt.called, attempt.result);
  module.result = std::move(attempt.result);
  module.called.clear();
  module.called_last_time.clear();
  module.was_specialized = module.was_specialized || !attempt.was_cached;
  ++module.results_taken;
  for (const PredicateKey key : attempt.calls) {
    Module& callee = modules_[entries_.module_of(key)];
    entries_.add_call(callee.called, key);
    // Finished work on a wrong guess still tells what to guess for others.
    if (callee.attempt && !callee.attempt->is_done &&
        !has_all(callee.attempt->called, callee.called)) {
      std::exchange(callee.attempt, nullptr)->is_abandoned = true;
    }
  }
  if (!attempt.record.empty()) cache_->store(attempt.place, attempt.record);
  run_.report({"specialize", turn_ + 1, order_.size()});
}

std::shared_ptr<ModuleSchedule::Attempt> ModuleSchedule::next_attempt() {
  const Module& due = modules_[order_[turn_]];
  if (due.attempt && due.attempt->called == due.called) return attempt_ahead();
  return start(order_[turn_], due.called);
}

// The first module whose importers have all been worked on. Failing that, the middle one of the
// longest stretch that nothing has been done for: the guess may be wrong, but its result tells what
// the modules after it are called for.
std::shared_ptr<ModuleSchedule::Attempt> ModuleSchedule::attempt_ahead() {
  std::vector<CalledByName> guesses(modules_.size());
  std::vector<bool> has_open_importer(modules_.size());
  std::size_t stretch = 0;
  std::size_t longest = 0;
  std::size_t middle = 0;
  for (std::size_t place = turn_; place < order_.size(); ++place) {
    const std::size_t index = order_[place];
    const Module& module = modules_[index];
    CalledByName& guess = guesses[index];
    for (const PredicateKey key : module.called) entries_.add_call(guess, key);
    if (place != turn_) {
      for (const PredicateKey key : module.called_last_time) entries_.add_call(guess, key);
    }
    const Attempt* attempt = module.attempt.get();
    const bool is_wanted = entries_.is_stale(index) || !guess.empty();
    // An attempt for more than is guessed now may have been made when more was known.
    const bool is_covered = attempt != nullptr && has_all(attempt->called, guess);
    const bool is_busy = attempt != nullptr && !attempt->is_done;
    if (is_wanted && !is_covered && !is_busy && !has_open_importer[index])
      return start(index, std::move(guess));
    stretch = is_wanted && attempt == nullptr ? stretch + 1 : 0;
    if (stretch > longest) {
      longest = stretch;
      middle = place - (stretch - 1) / 2;
    }
    if (attempt != nullptr && attempt->is_done) {
      for (const PredicateKey key : attempt->calls)
        entries_.add_call(guesses[entries_.module_of(key)], key);
    } else if (is_wanted) {
      for (const std::size_t imported : module.imports) has_open_importer[imported] = true;
    }
  }
  return longest == 0 ? nullptr : start(order_[middle], std::move(guesses[order_[middle]]));
}

std::shared_ptr<ModuleSchedule::Attempt> ModuleSchedule::start(std::size_t module,
                                                               CalledByName called) {
  std::shared_ptr<Attempt>& attempt = modules_[module].attempt;
  if (attempt) attempt->is_abandoned = true;
  attempt = std::make_shared<Attempt>();
  attempt->module = module;
  attempt->place = {catalog_.scopes.modules()[module].name, modules_[module].results_taken};
  attempt->called = std::move(called);
  return attempt;
}

void ModuleSchedule::work(Attempt& attempt, const ModuleTask& task) {
  std::optional<ModuleResult> cached;
  if (cache_ != nullptr)
    cached = run_.timed("cache", [&] { return cache_->find(attempt.place, task); });
  attempt.was_cached = cached.has_value();
  if (cached) {
    attempt.result = std::move(*cached);
  } else {
    QuestionLog log;
    Consultation consultation(catalog_, cache_ == nullptr ? nullptr : &log, &attempt.is_abandoned);
    attempt.result = specialize_module(consultation, task, request_, run_);
    if (cache_ != nullptr)
      attempt.record =
          run_.timed("cache", [&] { return cache_->record(task, log, attempt.result); });
  }
  attempt.calls = linked_calls(*attempt.result.residual, catalog_.scopes, task.module);
}

}  // namespace burnish
