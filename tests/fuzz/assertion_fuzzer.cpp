// Any text is taken or refused as assertions, regular types and entries, and what is taken is used.
#include "api/analyze.hpp"
#include "fuzz/target.hpp"

namespace burnish::fuzz {

void try_input(std::string_view bytes) {
  constexpr std::string_view program = "p(X, Y) :- q(X, Z), r(Z, Y), s(Y).\nq(a, [b]).\n";
  constexpr std::array domains{"shfr", "pattern", "pos"};
  AnalyzeRequest request{.files = {"program.pl"}, .dialect = dialect_for(bytes)};
  request.analysis.domain = domains[bytes.size() % domains.size()];
  request.loading = with_file("program.pl", std::string(program).append(bytes));
  // Half of the short texts are an entry as well.
  if (bytes.size() < 80 && bytes.size() / 4 % 2 == 0) {
    request.loading = with_file("program.pl", program);
    request.entries = {"p(X, Y) : " + std::string(bytes)};
  }
  const AnalyzeResult result = analyze(request);
  require(!result.diagnostics.has_errors() || result.text.empty(), "an error leaves no result",
          formatted(result.diagnostics));
}

}  // namespace burnish::fuzz
