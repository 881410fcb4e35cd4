// What assertions say of a predicate that Burnish cannot see decides whether a binding may jump
// over it.
#include <catch2/catch.hpp>

#include "cli/scratch.hpp"
#include "harness/judge.hpp"

namespace burnish {
namespace {

std::string residual_of_main(const std::string& assertions) {
  const ScratchFolder scratch;
  const std::string program = assertions + R"(
    main(X, Y) :- problem(X, Y), q(X).
    problem(a, Y) :- ground(Y), long_comp(a, Y).
    problem(b, Y) :- ground(Y), long_comp(b, Y).
    q(a).
  )";
  SpecializeRequest request{{scratch.write("program.pl", program)}, {"main(X, a)"}};
  request.unfolding.rule = GENERATE(UnfoldRule::determinate, UnfoldRule::balanced);
  return code_of(specialize_or_throw(request).text);
}

TEST_CASE("a binding jumps over an external goal that is asserted to be pure") {
  const std::string code = residual_of_main(R"(
    :- trust comp long_comp(X, Y) : true + error_free.
    :- trust comp long_comp(X, Y) + sideff_free.
    :- trust comp long_comp(X, Y) : ground(Y) + bind_ins.
  )");
  CHECK(code == "main(a, a) :-\n    long_comp(a, a).\n");
}

TEST_CASE("without the assertions both cases stay") {
  const std::string code = residual_of_main("");
  CHECK(code.find("long_comp(a, a)") != std::string::npos);
  CHECK(code.find("long_comp(b, a)") != std::string::npos);
}

}  // namespace
}  // namespace burnish
