#include "api/specialize.hpp"

#include <algorithm>

#include "api/deep_stack.hpp"
#include "api/explain.hpp"
#include "api/input.hpp"
#include "api/notes.hpp"
#include "api/specialize/module_schedule.hpp"
#include "api/specialize/tracer.hpp"
#include "program/writing/side_by_side.hpp"
#include "residual/assemble.hpp"
#include "residual/leftovers.hpp"

namespace burnish {
namespace {

class Pipeline {
 public:
  Pipeline(Input& input, const SpecializeRequest& request, Run& run, SpecializeResult& result)
      : input_(input),
        request_(request),
        run_(run),
        result_(result),
        module_count_(input.program.scopes->modules().size()),
        restrictions_(input.program, input.assertions),
        catalog_(input.store, input.program, input.assertions, restrictions_,
                 request.loading.library_paths),
        cache_(run.cache() == nullptr || request.traces
                   ? nullptr
                   : std::make_unique<ModuleCache>(*run.cache(), catalog_, request)),
        entries_(input, request, restrictions_),
        schedule_(catalog_, entries_, request, run, cache_.get()) {}

  void run() {
    std::vector<Residual*> residuals(module_count_);
    Kept kept;
    do {
      run_.report({"specialize", 0, module_count_});
      schedule_.run();
      for (std::size_t i = 0; i < module_count_; ++i)
        residuals[i] = schedule_.result(i).residual.get();
      kept = run_.timed("keep", [&] {
        return find_kept(residuals, input_.program, restrictions_, entries_.required());
      });
    } while (entries_.revise(kept));
    if (request_.explains) {
      result_.explanations = explain(residuals, kept);
    } else {
      add_notes(kept);
    }
    std::vector<Explanation> explanations;
    if (request_.traces) explanations = explain(residuals, kept);
    count();
    run_.report({"write"});
    run_.timed("assemble",
               [&] { assemble(input_.project, residuals, input_.program, kept, run_.workers()); });
    run_.timed("write", [&] { write(); });
    if (request_.traces) run_.timed("trace", [&] { trace(std::move(explanations)); });
  }

 private:
  std::vector<Explanation> explain(std::span<Residual* const> residuals, const Kept& kept) {
    std::vector<Remark> remarks;
    for (std::size_t i = 0; i < module_count_; ++i)
      std::ranges::copy(schedule_.result(i).remarks, std::back_inserter(remarks));
    return explain_remarks(
        input_.store, *input_.program.final_syntax,
        find_leftovers(residuals, input_.program, restrictions_, kept, std::move(remarks)));
  }

  void add_notes(const Kept& kept) {
    note_what_is_kept(input_, restrictions_, kept, result_.diagnostics);
    for (std::size_t i = 0; i < module_count_; ++i) {
      if (!schedule_.result(i).has_spent_budget && !entries_.has_spent_budget()) continue;
      return result_.diagnostics.note(
          "budget", {},
          "a budget was spent, so some goals stay general; see --max-steps, "
          "--max-term-size and --max-code-size");
    }
  }

  void count() {
    auto& totals = result_.statistics;
    for (std::size_t i = 0; i < module_count_; ++i) {
      for (const auto& [name, value] : schedule_.result(i).statistics) {
        const auto total =
            std::ranges::find(totals, name, &std::pair<std::string, std::uint64_t>::first);
        if (total == totals.end()) {
          totals.emplace_back(name, value);
        } else {
          total->second =
              name.starts_with("peak_") ? std::max(total->second, value) : total->second + value;
        }
      }
    }
    totals.emplace_back("modules", module_count_);
    totals.emplace_back("modules_specialized", schedule_.modules_specialized());
  }

  void write() {
    const std::string header = header_comment(input_, request_.keep_general);
    if (request_.has_text_for_each_module) {
      result_.modules = write_modules(input_.store, input_.project, header, run_.workers(),
                                      request_.traces ? &written_ : nullptr);
      result_.text = result_.modules.front().text;
    } else {
      result_.text = write_merged(input_.store, input_.project, header, run_.workers(),
                                  request_.traces ? &written_.emplace_back() : nullptr);
    }
    if (input_.program.module) result_.module = input_.program.module.text();
  }

  void trace(std::vector<Explanation> explanations) {
    std::vector<const ModuleResult*> modules;
    for (std::size_t i = 0; i < module_count_; ++i) modules.push_back(&schedule_.result(i));
    Tracer tracer(input_, std::move(modules));
    for (std::size_t i = 0; i < written_.size(); ++i)
      tracer.add_text(i == 0 ? result_.text : result_.modules[i].text, written_[i]);
    result_.trace = tracer.take();
    result_.trace.explanations = std::move(explanations);
  }

  Input& input_;
  const SpecializeRequest& request_;
  Run& run_;
  SpecializeResult& result_;
  const std::size_t module_count_;
  const Restrictions restrictions_;
  Catalog catalog_;
  const std::unique_ptr<const ModuleCache> cache_;
  ModuleEntries entries_;
  ModuleSchedule schedule_;
  std::vector<WrittenItems> written_;  // by text
};

}  // namespace

SpecializeResult specialize(const SpecializeRequest& request) {
  SpecializeResult result;
  Run run(request.run);
  run_on_deep_stack([&] {
    run.report({"read"});
    const auto input = run.timed("read", [&] {
      return read_linked_input(request.dialect, request.files, request.assertion_files,
                               request.entries, with_workers(request.loading, run.workers()),
                               result.diagnostics, request.host);
    });
    if (!input) return;
    result.files_read = input->files_read;
    run.timed("prepare", [&] { return Pipeline(*input, request, run, result); }).run();
  });
  result.phases = run.finish(result.diagnostics);
  return result;
}

}  // namespace burnish
