// The example programs that come with GNU Prolog, read from the installed package.
#include <catch2/catch.hpp>

#include <filesystem>
#include <set>

#include "cli/process.hpp"
#include "cli/scratch.hpp"
#include "harness/judge.hpp"

namespace burnish {
namespace {

// Each program includes common.pl, which includes hook.pl for all that depends on the system. This
// hook starts nothing, and its clock counts its own readings, so that the output is repeatable.
constexpr std::string_view repeatable_hook = R"(
get_count(1).
get_cpu_time(Time) :- g_read(readings, Before), Time is Before + 100, g_assign(readings, Time).
)";

// Returns the names of the programs.
std::set<std::string> copy_examples(const ScratchFolder& scratch) {
  std::set<std::string> names;
  for (const auto& file : std::filesystem::directory_iterator(BURNISH_GPROLOG_EXAMPLES)) {
    const std::string name = file.path().filename();
    if (name.ends_with(".pl")) {
      scratch.write(name, read_whole_file(file.path()));
      names.insert(name);
    } else if (name.ends_with(".pl.gz")) {
      const ProcessResult unpacked = run_process({{"gzip", "-dc", file.path()}});
      REQUIRE(unpacked.succeeded());
      scratch.write(file.path().stem(), unpacked.out);
      names.insert(file.path().stem());
    }
  }
  scratch.write("hook.pl", repeatable_hook);
  names.erase("hook.pl");
  names.erase("common.pl");
  return names;
}

TEST_CASE("GNU Prolog's example programs behave the same") {
  INFO("The programs come from Debian's gprolog-doc; `./dev test` provides them.");
  const ScratchFolder scratch;
  const std::set<std::string> names = copy_examples(scratch);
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
