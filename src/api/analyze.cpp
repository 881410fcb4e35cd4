#include "api/analyze.hpp"

#include "api/analyze/analyzer.hpp"
#include "api/deep_stack.hpp"
#include "program/linked_names.hpp"
#include "syntax/writer.hpp"

namespace burnish {
namespace {

std::unique_ptr<Input> read_for(const AnalyzeRequest& request, Run& run, AnalyzeResult& result) {
  auto input = run.timed("read", [&] {
    return read_linked_input(request.dialect, request.files, request.assertion_files,
                             request.entries, with_workers(request.loading, run.workers()),
                             result.diagnostics, request.host);
  });
  if (input) result.files_read = input->files_read;
  return input;
}

}  // namespace

PredicateKey unlinked(Input& input, PredicateKey key) {
  return {source_name(input.store, key.name).name, key.arity};
}

std::string head_text(Input& input, PredicateKey key) {
  std::vector<Atom> names;
  for (const std::string& name : argument_names(key.arity)) names.push_back(input.store.atom(name));
  return term_text(input.store, general_entry(input, key).goal, SyntaxSettings(input.store), names);
}

std::vector<std::string> argument_names(std::uint32_t arity) {
  return modular::argument_letters(arity);
}

AnalyzeResult analyze(const AnalyzeRequest& request) {
  AnalyzeResult result;
  run_on_deep_stack([&] {
    Run run(request.run);
    const auto input = read_for(request, run, result);
    if (!input) return;
    Analyzer(*input, request).run(run, result);
    result.phases = run.finish(result.diagnostics);
  });
  return result;
}

struct LiveAnalysis::Last {
  Last(std::unique_ptr<Input> read, const AnalyzeRequest& request)
      : input(std::move(read)), analyzer(*input, request, true) {}
  std::unique_ptr<Input> input;
  Analyzer analyzer;
};

LiveAnalysis::LiveAnalysis(AnalyzeRequest request) : request_(std::move(request)) {}

LiveAnalysis::~LiveAnalysis() {
  // Freeing nested goals recurses.
  if (last_) run_on_deep_stack([&] { last_.reset(); });
}

AnalyzeResult LiveAnalysis::update(std::vector<std::string> files, LoadOptions loading) {
  request_.files = std::move(files);
  request_.loading = std::move(loading);
  AnalyzeResult result;
  run_on_deep_stack([&] {
    Run run(request_.run);
    // An exception leaves nothing that is half done.
    std::unique_ptr<Last> last = std::move(last_);
    if (!last || !last->analyzer.follow(run, result)) {
      last.reset();
      result = {};
      auto input = read_for(request_, run, result);
      if (!input) return;
      last = std::make_unique<Last>(std::move(input), request_);
      last->analyzer.run(run, result);
    }
    result.phases = run.finish(result.diagnostics);
    last_ = std::move(last);
  });
  return result;
}

}  // namespace burnish
