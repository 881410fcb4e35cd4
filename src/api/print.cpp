#include "api/print.hpp"

#include "program/loader.hpp"
#include "program/write_program.hpp"

namespace burnish {

PrintResult print_program(const PrintRequest& request) {
  Store store(request.dialect);
  Sources sources;
  PrintResult result;
  const Program program =
      read_for_printing(store, sources, request.file, request.loading, result.diagnostics);
  for (const SourceFile& file : sources.files()) result.files_read.push_back(file.name);
  if (!result.diagnostics.has_errors()) result.text = write_program(store, program, "");
  return result;
}

}  // namespace burnish
