#include "cli/specialize_command.hpp"

#include "cli/output.hpp"
#include "cli/progress_line.hpp"
#include "cli/report.hpp"

namespace burnish {

int run_specialize(const SpecializeOptions& options) {
  SpecializeRequest request = options.request;
  request.has_text_for_each_module = !options.output_folder.empty();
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
  const std::vector<std::string> inputs = inputs_of(options.request, result);
  if (options.output_folder.empty()) {
    write_output(options.output_file, result.text, inputs);
  } else {
    write_into_folder(options.output_folder, result.modules, inputs);
  }
  return exit_done;
}

}  // namespace burnish
