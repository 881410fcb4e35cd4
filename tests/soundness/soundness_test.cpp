// The analysis against real runs of the classic programs, and proof that the comparison can fail.
#include <catch2/catch.hpp>

#include "harness/gprolog_examples.hpp"
#include "soundness/observe.hpp"

namespace burnish::soundness {
namespace {

constexpr std::string_view portable_hook = R"(
get_count(1).
get_cpu_time(Time) :- statistics(runtime, [Time, _]).
)";

TEST_CASE("The calls and exits of GNU Prolog's example programs lie within their patterns") {
  INFO("The programs come from Debian's gprolog-doc; `./dev test` provides them.");
  const ScratchFolder scratch;
  std::vector<Subject> subjects;
  for (const std::string& name : copy_gprolog_examples(scratch, portable_hook)) {
    subjects.push_back({scratch.path() + "/" + name, {"q"}, {"q"}, all_domains()});
  }
  REQUIRE(subjects.size() >= 20);
  const std::vector<Finding> findings = observe(subjects, {.density = 5, .max_calls = 30000});
  std::size_t exits = 0;
  for (std::size_t i = 0; i < subjects.size(); ++i) {
    CAPTURE(subjects[i].file, findings[i].skipped);
    CHECK(findings[i].fault == "");
    CHECK(findings[i].calls > 0);
    exits += findings[i].exits;
  }
  CHECK(exits > 1500);
}

// The patterns of one program are deliberately wrong for the other.
std::string fault_of(const std::string& domain, const std::string& analysed,
                     const std::string& run) {
  const ScratchFolder scratch;
  const std::string top = "top :- p(_, _, _).\n";
  const Subject subject{.file = scratch.write("analysed.pl", top + analysed),
                        .analyses = {{domain}},
                        .file_to_run = scratch.write("run.pl", top + run)};
  const Finding finding = observe({&subject, 1}, {}).front();
  REQUIRE((finding.calls > 0 || !finding.fault.empty()));
  return finding.fault;
}

TEST_CASE("A wrong pattern is caught") {
  const auto [domain, analysed, run, start] =
      GENERATE(table<std::string, std::string, std::string, std::string>(
          {{"reachability", "p(_, _, _). q.", "p(_, _, _) :- q. q.", "no call"},
           {"reachability", "p(_, _, _) :- fail.", "p(_, _, _).", "a success"},
           {"epos", "p(_, _, _) :- q(a). q(_).", "p(_, _, _) :- q(_). q(_).", "no call"},
           {"def", "p(f(X, Y), X, Y).", "p(f(X, Y, _), X, Y).", "a success"},
           {"pos", "p(a, _, _). p(_, a, _).", "p(_, _, a).", "a success"},
           {"shfr", "p(X, X, _). p(_, X, X).", "p(X, X, X).", "a success"},
           {"shfr", "p(f(_, _), _, _).", "p(f(X, X), _, _).", "a success"},
           {"pattern", "p(f(_), _, _).", "p(g(_), _, _).", "a success"},
           {"pattern", "p(f(X), X, _).", "p(f(_), _, _).", "a success"},
           {"pattern", "p([], _, _). p([1], _, _).", "p([a], _, _).", "a success"}}));
  CAPTURE(domain, analysed, run);
  CHECK(fault_of(domain, analysed, analysed) == "");
  CHECK_THAT(fault_of(domain, analysed, run), Catch::StartsWith(domain + ": " + start));
}

}  // namespace
}  // namespace burnish::soundness
