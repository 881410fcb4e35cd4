// Has SWI-Prolog run calls of which purity is claimed. See docs/testing.md and judge.pl.
#include <fmt/core.h>

#include <stdexcept>

#include "api/input.hpp"
#include "backwards/purity.hpp"
#include "cli/process.hpp"
#include "cli/scratch.hpp"
#include "random/dice.hpp"
#include "random/sample.hpp"
#include "syntax/reader.hpp"
#include "syntax/writer.hpp"

namespace burnish::fuzz {
namespace {

constexpr std::array<PropertyName, 4> claimed{{{"sideff_free", &Properties::sideff_free},
                                               {"error_free", &Properties::error_free},
                                               {"bind_ins", &Properties::bind_ins},
                                               {"termin", &Properties::termin}}};
constexpr Properties all_claimed{
    .sideff_free = true, .error_free = true, .bind_ins = true, .termin = true};
constexpr double judge_seconds = 3600;

// Writes what is inferred of one program as facts claim(Goal, Condition, Property).
class Claims {
 public:
  Claims(Input& input, std::uint64_t seed)
      : input_(input), purity_(input.store, input.program, input.assertions), dice_(seed) {}

  std::string text(int goals_per_predicate) {
    for (const Predicate& predicate : input_.program.predicates()) {
      add_conditions(predicate.key);
      for (int count = 0; count < goals_per_predicate; ++count) add_goal(predicate.key);
    }
    return text_;
  }

 private:
  void add(Term goal, Term condition, std::string_view property) {
    Store& store = input_.store;
    const Term claim = store.compound(store.atom("claim"), {goal, condition, store.atom(property)});
    text_ += term_text(store, claim, SyntaxSettings(store)) + ".\n";
  }

  void add_conditions(PredicateKey key) {
    const Term head = general_entry(input_, key).goal;
    std::vector<Term> arguments;
    for (VariableId id = 0; id < key.arity; ++id) arguments.push_back(Term::variable(id));
    for (const auto& [name, member] : claimed) {
      if (const auto when = purity_.condition(key, member, arguments)) add(head, *when, name);
    }
    if (const auto when = purity_.safe_modes(key, arguments)) add(head, *when, "safe_modes");
  }

  void add_goal(PredicateKey key) {
    if (key.arity == 0) return;
    std::string text = term_text(input_.store, key.name, SyntaxSettings(input_.store));
    for (std::uint32_t i = 0; i < key.arity; ++i) {
      text += i == 0 ? "(" : ", ";
      text += dice_.pick({"_",         "_",      "_",      "X",       "X",      "Y",
                          "0",         "1",      "2",      "a",       "1.5",    "[]",
                          "[2, 0, 1]", "[1, 2]", "[a, b]", "[X, Y]",  "[1, X]", "[1|X]",
                          "[1, a]",    "f(X)",   "1/0",    "s(s(z))", "s(X)",   "n(l(1), l(X))",
                          "n(X, l(a))"});
    }
    Diagnostics diagnostics;
    const auto goal = read_sentence(input_.store, input_.sources.add("goal", text + ")"),
                                    SyntaxSettings(input_.store), diagnostics);
    if (!goal) throw std::runtime_error("cannot read " + text);
    const Properties proved = purity_.of(goal->term, NoFacts(), all_claimed);
    for (const auto& [name, member] : claimed) {
      if (proved.*member) add(goal->term, atoms::truth, name);
    }
  }

  Input& input_;
  Purity purity_;
  Dice dice_;
  std::string text_;
};

// Returns the path of the claims, which is the program's with `.claims` added.
std::string write_claims(const std::string& path, std::uint64_t seed, int goals_per_predicate) {
  Diagnostics diagnostics;
  const auto input = read_input(Dialect::swi, {path}, {}, {}, diagnostics);
  if (!input) throw std::runtime_error(format_diagnostic(diagnostics.all().front()));
  write_whole_file(path + ".claims", Claims(*input, seed).text(goals_per_predicate));
  return path + ".claims";
}

int run(std::uint64_t first, std::uint64_t count) {
  const std::string folder = BURNISH_RUNS_FOLDER;
  const ScratchFolder scratch;
  Command judge{.arguments = {"swipl", "-q", "-f", "none", "-g", "judge:main", folder + "/judge.pl",
                              "--", std::to_string(first)},
                .time_limit_seconds = judge_seconds};
  const std::string written =
      scratch.write("programs.pl", read_whole_file(folder + "/programs.pl"));
  judge.arguments.push_back(write_claims(written, first, 12));
  for (std::uint64_t seed = first; seed < first + count; ++seed) {
    const Mix mix = std::array{Mix::pure, Mix::general, Mix::moded}[seed % 3];
    const std::string name = std::array{"pure", "general", "moded"}[seed % 3];
    const std::string path =
        scratch.write(fmt::format("{}_{}.pl", name, seed),
                      case_file_text(generate_sample(seed, Dialect::swi, mix)));
    judge.arguments.push_back(write_claims(path, seed, 3));
  }
  const ProcessResult result = run_process(judge);
  fmt::print("{}{}", result.out, result.succeeded() ? "" : result.err);
  return result.succeeded() ? 0 : 1;
}

}  // namespace
}  // namespace burnish::fuzz

int main(int argc, char** argv) {
  using burnish::fuzz::natural_number;
  try {
    const std::vector<std::string> words(argv + 1, argv + argc);
    if (words.size() != 4 || words[0] != "--seed" || words[2] != "--count") {
      throw std::runtime_error("usage: purity_runs --seed S --count N");
    }
    return burnish::fuzz::run(natural_number(words[1]), natural_number(words[3]));
  } catch (const std::exception& problem) {
    fmt::print(stderr, "{}\n", problem.what());
    return 2;
  }
}
