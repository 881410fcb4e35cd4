// Beyond its budgets, the rest of a huge module stays as it is, and must still fit the residual
// code.
#include <fmt/core.h>

#include <catch2/catch.hpp>

#include "cli/process.hpp"
#include "cli/scratch.hpp"
#include "harness/judge.hpp"

namespace burnish {
namespace {

// Counts down through all predicates, and from the last into the first again.
std::string ring_of_predicates(int count) {
  std::string text = "main(N, Sum) :- p0(N, Sum).\n";
  for (int i = 0; i < count; ++i) {
    text += fmt::format(
        "p{0}(0, 0).\n"
        "p{0}(s(N), Sum) :- p{1}(N, Rest), Sum is Rest + {0}.\n"
        "p{0}(again(N), Sum) :- p{0}(N, Sum).\n",
        i, (i + 1) % count);
  }
  return text + "steps(0, 0) :- !.\nsteps(N, s(S)) :- M is N - 1, steps(M, S).\n";
}

TEST_CASE("a module beyond the budgets is specialized in part, and gives the same answers") {
  const ScratchFolder scratch;
  SpecializeRequest request{{scratch.write("ring.pl", ring_of_predicates(12000))}};
  if (GENERATE(true, false)) request.entries = {"main(N, Sum)", "steps(N, S)"};
  const SpecializeResult result = specialize_or_throw(request);
  CHECK(std::ranges::count(result.diagnostics.all(), "budget", &Diagnostic::code) == 1);
  const auto sums_of = [](const std::string& file) {
    const std::string goal =
        "forall((member(N, [0, 9, 7999, 20000]), steps(N, S), main(again(S), X)), writeln(X))";
    const ProcessResult run = run_process({{"swipl", "-g", goal, "-t", "halt", file}});
    return run.out + run.err;
  };
  const std::string expected = sums_of(request.files.front());
  CHECK(std::ranges::count(expected, '\n') == 4);
  CHECK(sums_of(scratch.write("residual.pl", result.text)) == expected);
}

}  // namespace
}  // namespace burnish
