#include "cli/analyze_command.hpp"

#include "cli/output.hpp"
#include "cli/progress_line.hpp"
#include "cli/report.hpp"

namespace burnish {

int run_analyze(const AnalyzeOptions& options) {
  AnalyzeRequest request = options.request;
  const AnalyzeResult result = [&] {
    const ProgressLine progress(request.run, options.is_quiet);
    return analyze(request);
  }();
  report_diagnostics(result.diagnostics, options.is_quiet);
  if (result.diagnostics.has_errors()) return exit_failed;
  if (options.shows_statistics) {
    report_statistics(result.statistics);
    report_phases(result.phases);
  }
  write_output(options.output_file, result.text, inputs_of(request, result));
  return exit_done;
}

}  // namespace burnish
