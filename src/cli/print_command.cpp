#include "cli/print_command.hpp"

#include "cli/output.hpp"
#include "cli/report.hpp"

namespace burnish {

int run_print(const PrintOptions& options) {
  const PrintResult result = print_program(options.request);
  report_diagnostics(result.diagnostics, options.is_quiet);
  if (result.diagnostics.has_errors()) return exit_failed;
  write_output(options.output_file, result.text, result.files_read);
  return exit_done;
}

}  // namespace burnish
