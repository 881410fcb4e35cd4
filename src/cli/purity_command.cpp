#include "cli/purity_command.hpp"

#include "cli/output.hpp"
#include "cli/report.hpp"

namespace burnish {

int run_purity(const PurityCommandOptions& options) {
  const PurityRequest& request = options.request;
  const PurityResult result = infer_purity(request);
  report_diagnostics(result.diagnostics, options.is_quiet);
  if (result.diagnostics.has_errors()) return exit_failed;
  write_output(options.output_file, result.text, inputs_of(request, result));
  return exit_done;
}

}  // namespace burnish
