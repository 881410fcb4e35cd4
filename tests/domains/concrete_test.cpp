// Local soundness: SWI-Prolog runs the same random operations on real terms, aliased and cyclic
// ones included, and what a domain says after each must be true of them.
#include <catch2/catch.hpp>

#include "analysis/analysis.hpp"
#include "cli/process.hpp"
#include "cli/scratch.hpp"
#include "domains/actions.hpp"
#include "soundness/facts_text.hpp"

namespace burnish::laws {
namespace {

constexpr int sequences = 800;

std::string claim_text(Lattice& lattice, ValueId value) {
  std::string text = "[V0, V1, V2, V3, V4]-(" + lattice.text(value);
  for (VariableId variable = 0; variable < variable_count && value != ValueId::bottom; ++variable) {
    text +=
        ", " + facts_text(lattice.table().facts(value, variable), "V" + std::to_string(variable));
  }
  return text + ")";
}

std::string sequence_text(Lattice& lattice, const std::vector<Action>& actions) {
  std::string text;
  ValueId value = ValueId::initial;
  for (const Action& action : actions) {
    value = lattice.apply(value, action);
    text += (text.empty() ? "" : ",\n  ") + action_text(action) + "-(" +
            claim_text(lattice, value) + ")";
  }
  return "[" + text + "].\n";
}

// Says what is false, and last how many states were checked.
ProcessResult run_concretely(const std::string& text) {
  const ScratchFolder scratch;
  const std::string script = BURNISH_TESTS_FOLDER "/domains/concrete.pl";
  return run_process(
      {.arguments = {"swipl", "-f", "none", "-q", script, "--", scratch.write("sequences", text)},
       .time_limit_seconds = 600});
}

TEST_CASE("What a domain says is true of real terms") {
  const std::string_view domain = GENERATE(from_range(domain_names()));
  Store store;
  Lattice lattice(store, domain);
  ActionMaker maker(store, Catch::rngSeed());
  std::string text;
  for (int count = 0; count < sequences; ++count) text += sequence_text(lattice, maker.actions());
  const ProcessResult result = run_concretely(text);
  INFO(domain << "\n" << result.out << result.err);
  REQUIRE(result.succeeded());
  CHECK(std::stoi(result.out) > 4 * sequences);
}

TEST_CASE("A false claim about real terms is caught") {
  const auto holds = [](const std::string& action, const std::string& claim) {
    const ProcessResult result =
        run_concretely("[" + action + "-([A, B, C, _, _]-(" + claim + "))].");
    REQUIRE(result.err == "");
    return result.succeeded();
  };
  CHECK(holds("unify(v(0), g(v(1), v(1)))", "A = g(B, B), covered(A, B), var(C)"));
  CHECK_FALSE(holds("unify(v(0), g(v(1), v(1)))", "linear(A)"));
  CHECK_FALSE(holds("unify(v(0), g(v(0), v(1)))", "linear(A)"));
  CHECK_FALSE(holds("instantiate([v(0), v(1)])", "mshare([[A], [B], [C]])"));
  CHECK_FALSE(holds("either([], [unify(v(0), a)])", "var(A)"));
  CHECK_FALSE(holds("call([v(2)], [unify(v(0), a)])", "var(C)"));
  CHECK_FALSE(holds("forget([v(0)])", "fail"));
}

}  // namespace
}  // namespace burnish::laws
