#include "cli/specialize_command.hpp"

#include "api/html_report.hpp"
#include "cli/depfile.hpp"
#include "cli/output.hpp"
#include "cli/progress_line.hpp"
#include "cli/report.hpp"

namespace burnish {
namespace {

std::vector<Output> residual_outputs(const SpecializeOptions& options,
                                     const SpecializeResult& result) {
  if (options.output_folder.empty()) return {{options.output_file, result.text}};
  std::vector<Output> outputs;
  outputs.reserve(result.modules.size());
  for (const ModuleText& module : result.modules)
    outputs.push_back(output_in_folder(options.output_folder, module));
  return outputs;
}

std::string dependencies(const SpecializeOptions& options, std::span<const Output> residuals,
                         std::vector<std::string> read) {
  std::vector<std::string> targets;
  for (const Output& residual : residuals) targets.push_back(residual.path);
  std::ranges::copy(chosen_library_files(options.request.loading), std::back_inserter(read));
  return dependency_rule(targets, read);
}

void write_results(const SpecializeOptions& options, const SpecializeResult& result) {
  const std::vector<std::string> inputs = inputs_of(options.request, result);
  const std::vector<Output> residuals = residual_outputs(options, result);
  const std::string report = options.report_file.empty() ? "" : html_report(result);
  const std::string rule = options.depfile.empty() ? "" : dependencies(options, residuals, inputs);
  std::vector<Output> outputs;
  if (!options.report_file.empty()) outputs.push_back({options.report_file, report});
  if (!options.depfile.empty()) outputs.push_back({options.depfile, rule});
  // The residual program comes last, so that a build never takes it for finished too early.
  outputs.insert(outputs.end(), residuals.begin(), residuals.end());
  write_outputs(outputs, inputs, options.output_folder);
}

}  // namespace

int run_specialize(const SpecializeOptions& options) {
  SpecializeRequest request = options.request;
  request.has_text_for_each_module = !options.output_folder.empty();
  request.traces = !options.report_file.empty();
  const SpecializeResult result = [&] {
    const ProgressLine progress(request.run, options.is_quiet);
    return specialize(request);
  }();
  report_diagnostics(result.diagnostics, options.is_quiet);
  if (result.diagnostics.has_errors()) return exit_failed;
  for (const Explanation& explanation : result.explanations)
    report_text(format_explanation(explanation));
  if (options.shows_statistics) {
    report_statistics(result.statistics);
    report_phases(result.phases);
  }
  write_results(options, result);
  return exit_done;
}

}  // namespace burnish
