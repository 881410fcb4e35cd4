// The requests to one engine, which runs only if the journal lacks a reply. It is then told all
// earlier requests again, so it is in the very state that it would have without a journal.
#pragma once

#include "analysis/modular/journal.hpp"
#include "analysis/modular/messages.hpp"

namespace burnish::modular {

class ModuleEngine;

class Session {
 public:
  Session(const Job& job, const Unit& unit, Journal& journal, Caution caution);
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session();

  // Heeds those of the `required` cautions that could change the reply. It starts again if one is
  // new, and the reply then repeats what earlier ones have told.
  Reply advance(Request request, Caution required);
  // The imported calls that the first request leads to whether the others give ground terms or
  // unknown ones. They are likely to be made, and need not wait for each other.
  std::vector<CallPattern> foresee();
  // Nothing may follow it.
  Summary finish();

  Caution caution() const { return caution_; }
  bool is_new() const { return requests_.empty(); }
  std::vector<CallPattern> calls() const;
  // Of the work that was really done.
  bool has_run() const { return has_run_; }
  AnalysisStatistics statistics() const;

 private:
  Reply step(Request request);
  ModuleEngine& engine_after(std::size_t request_count);
  void release_engine();
  Digest history_with(std::string_view event) const;

  const Job& job_;
  const Unit& unit_;
  Journal& journal_;
  Caution caution_;
  std::vector<Request> requests_;
  Digest history_;
  std::unique_ptr<ModuleEngine> engine_;
  std::size_t told_ = 0;  // requests that the engine has had
  bool has_run_ = false;
  AnalysisStatistics released_;
};

}  // namespace burnish::modular
