// Any text is specialized or refused, and the residual program reads without an error.
#include "api/specialize.hpp"
#include "fuzz/target.hpp"

namespace burnish::fuzz {

void try_input(std::string_view bytes) {
  SpecializeRequest request{.files = {"program.pl"}, .dialect = dialect_for(bytes)};
  request.loading = with_file("program.pl", bytes);
  request.unfolding.max_steps = 2000;
  const SpecializeResult result = specialize(request);
  if (result.diagnostics.has_errors()) return;
  Store store(request.dialect);
  Sources sources;
  Diagnostics diagnostics;
  load_program(store, sources, sources.add("residual.pl", result.text), {.library_paths = {}},
               diagnostics);
  require(!diagnostics.has_errors(), "the residual program loads",
          result.text + formatted(diagnostics));
}

}  // namespace burnish::fuzz
