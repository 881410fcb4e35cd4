#include "cli/analyze_command.hpp"

#include "cli/output.hpp"
#include "cli/report.hpp"

namespace burnish {

int run_analyze(const AnalyzeOptions& options) {
  const AnalyzeRequest& request = options.request;
  const AnalyzeResult result = analyze(request);
  report_diagnostics(result.diagnostics, options.is_quiet);
  if (result.diagnostics.has_errors()) return exit_failed;
  if (options.shows_statistics) report_statistics(result.statistics);
  std::vector<std::string> inputs = result.files_read;
  inputs.insert(inputs.end(), request.files.begin(), request.files.end());
  inputs.insert(inputs.end(), request.assertion_files.begin(), request.assertion_files.end());
  write_output(options.output_file, result.text, inputs);
  return exit_done;
}

}  // namespace burnish
