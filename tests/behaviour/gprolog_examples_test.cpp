// The example programs that come with GNU Prolog, read from the installed package.
#include <catch2/catch.hpp>

#include "harness/gprolog_examples.hpp"
#include "harness/judge.hpp"

namespace burnish {
namespace {

// This hook starts nothing, and its clock counts its own readings, so that the output is
// repeatable.
constexpr std::string_view repeatable_hook = R"(
get_count(1).
get_cpu_time(Time) :- g_read(readings, Before), Time is Before + 100, g_assign(readings, Time).
)";

TEST_CASE("GNU Prolog's example programs behave the same") {
  INFO("The programs come from Debian's gprolog-doc; `./dev test` provides them.");
  const ScratchFolder scratch;
  const std::set<std::string> names = copy_gprolog_examples(scratch, repeatable_hook);
  REQUIRE(names.size() >= 20);
  for (const std::string& name : names) {
    CAPTURE(name);
    SpecializeRequest request{{scratch.path() + "/" + name}, {"q"}};
    request.dialect = Dialect::gnu;
    CHECK(find_fault(request, {{"q"}}) == "");
  }
}

}  // namespace
}  // namespace burnish
