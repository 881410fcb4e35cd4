#include "cli/specialize_command.hpp"

#include <filesystem>

#include "api/html_report.hpp"
#include "cli/depfile.hpp"
#include "cli/output.hpp"
#include "cli/progress_line.hpp"
#include "cli/report.hpp"

namespace burnish {
namespace {

std::vector<std::string> residual_files(const SpecializeOptions& options,
                                        const SpecializeResult& result) {
  std::vector<std::string> files;
  if (!options.output_file.empty()) files.push_back(options.output_file);
  for (const ModuleText& module : result.modules)
    files.push_back(std::filesystem::path(options.output_folder) / module.file_name);
  return files;
}

// The residual program comes last, so that a build never takes it for finished too early.
void write_results(const SpecializeOptions& options, const SpecializeResult& result) {
  const std::vector<std::string> inputs = inputs_of(options.request, result);
  const std::vector<std::string> residuals = residual_files(options, result);
  std::vector<std::string> outputs = residuals;
  for (const std::string& file : {options.report_file, options.depfile}) {
    if (!file.empty()) outputs.push_back(file);
  }
  refuse_clashes(outputs, inputs);
  if (!options.output_folder.empty()) make_folder(options.output_folder);

  if (!options.report_file.empty()) write_output(options.report_file, html_report(result), inputs);
  if (!options.depfile.empty()) {
    std::vector<std::string> read = inputs;
    std::ranges::copy(chosen_library_files(options.request.loading), std::back_inserter(read));
    write_output(options.depfile, dependency_rule(residuals, read), inputs);
  }
  if (options.output_folder.empty()) {
    write_output(options.output_file, result.text, inputs);
  } else {
    write_into_folder(options.output_folder, result.modules, inputs);
  }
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
