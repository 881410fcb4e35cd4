// Every answer that an evaluator gives to a generated goal is compared with a real Prolog, for
// several values of the goal's variables. BURNISH_SEED chooses other goals.
#include <catch2/catch.hpp>
#include <cstdlib>
#include <map>
#include <sstream>

#include "assertions/evaluators/registry.hpp"
#include "cli/process.hpp"
#include "cli/scratch.hpp"
#include "evaluators/goal_generator.hpp"
#include "evaluators/named_facts.hpp"
#include "syntax/writer.hpp"
#include "term/traverse.hpp"
#include "term/unify.hpp"

namespace burnish {
namespace {

constexpr int goals_per_dialect = 25000;
constexpr int instances_per_goal = 3;
constexpr VariableId first_caller_variable = 50;

unsigned seed() {
  const char* chosen = std::getenv("BURNISH_SEED");  // NOLINT(concurrency-mt-unsafe)
  return chosen == nullptr ? 1 : static_cast<unsigned>(std::stoul(chosen));
}

class Batch {
 public:
  explicit Batch(Dialect dialect)
      : store_(dialect), settings_(store_), generator_(dialect, seed()) {
    for (int i = 0; i < goals_per_dialect; ++i) add_goal(generator_.goal());
  }

  std::size_t size() const { return descriptions_.size(); }

  // A line for the first cases of each builtin that the system contradicts.
  std::string faults_in(Dialect system) const {
    const ScratchFolder folder;
    folder.write("cases.pl", cases_);
    Command command{.time_limit_seconds = 300, .directory = folder.path()};
    command.environment = {"LC_ALL=C.UTF-8"};
    command.arguments = {"swipl", "-q", "-f", "none", "-g", "main", JUDGE};
    if (system == Dialect::gnu) {
      command.arguments = {"gprolog", "--consult-file", JUDGE, "--entry-goal", "main"};
    }
    const ProcessResult result = run_process(command);
    std::string faults;
    std::istringstream lines(result.out);
    std::map<std::string, int> reported;
    for (std::string line; std::getline(lines, line);) {
      if (!line.starts_with("wrong ")) continue;
      const std::string& description = descriptions_.at(std::stoul(line.substr(6)));
      if (++reported[description.substr(0, description.find_first_of("( "))] > 4) continue;
      faults += description + " is " + line + "\n";
    }
    if (!result.out.ends_with("judged all\n"))
      faults += "The run broke off: " + result.out + result.err;
    return faults;
  }

  std::string never_evaluated() {
    using namespace evaluators;
    std::string names;
    for (const Builtin& builtin : all_builtins()) {
      if (includes(builtin.dialects, store_.dialect()) &&
          !evaluated_.contains({store_.atom(builtin.name), builtin.arity})) {
        names += std::string(builtin.name) + " ";
      }
    }
    return names;
  }

 private:
  void add_goal(const std::string& text) {
    const Sentence goal = parse_sentence(store_, text, settings_);
    const NamedFacts facts(goal.variable_names);
    const auto answers = evaluate(store_, goal.term, facts);
    if (!answers) return;
    evaluated_.insert(key_of(goal.term));
    const Term claim = store_.compound("claim", {goal.term, store_.list(*answers)});
    for (int i = 0; i < (goal.term.is_ground() ? 1 : instances_per_goal); ++i) {
      add_case(text, instance_of(claim, facts));
    }
  }

  // The values' own variables belong to the caller, and are shared by name.
  Term value_for(char letter) {
    const Sentence value = parse_sentence(store_, generator_.value(letter), settings_);
    return map_variables(store_, value.term, [&](VariableId id) {
      return Term::variable(first_caller_variable + value.variable_names[id].text().back() - '1');
    });
  }

  Term instance_of(Term claim, const NamedFacts& facts) {
    std::vector<Term> values;
    for (VariableId id = 0; id < claim.arg(0).variable_limit(); ++id) {
      values.push_back(facts.of(id) == Facts::fresh ? Term::variable(id)
                                                    : value_for(facts.letter(id)));
    }
    return map_variables(store_, claim, [&](VariableId id) {
      return id < values.size() ? values[id] : Term::variable(id);
    });
  }

  Term constraints() {
    if (store_.dialect() != Dialect::swi || !generator_.one_in(3)) return atoms::truth;
    return store_.compound("dif", {Term::variable(first_caller_variable), value_for('G')});
  }

  void add_case(const std::string& source, Term claim) {
    // GNU Prolog cannot copy a cyclic answer.
    for (Term rest = claim.arg(1); rest.is_cons(); rest = rest.arg(1)) {
      if (Substitution().unify(claim.arg(0), rest.arg(0)) == Unified::cyclic) return;
    }
    const Term number = store_.integer(std::ssize(descriptions_));
    const Term whole = store_.compound("case", {number, constraints(), claim.arg(0), claim.arg(1)});
    const std::string text = term_text(store_, canonical(store_, whole).term, settings_);
    cases_ += text + ".\n";
    descriptions_.push_back(source + " as " + text);
  }

  Store store_;
  SyntaxSettings settings_;
  GoalGenerator generator_;
  std::string cases_;
  std::vector<std::string> descriptions_;
  std::unordered_set<PredicateKey> evaluated_;
};

void check_dialect(Dialect dialect, std::initializer_list<Dialect> systems) {
  Batch batch(dialect);
  CAPTURE(seed(), batch.size());
  CHECK(batch.size() > goals_per_dialect / 2);
  CHECK_THAT(batch.never_evaluated(), Catch::Equals(""));
  for (const Dialect system : systems) {
    const std::string faults = batch.faults_in(system);
    INFO(faults);
    CHECK(faults.empty());
  }
}

}  // namespace

TEST_CASE("swi answers are SWI-Prolog's") { check_dialect(Dialect::swi, {Dialect::swi}); }
TEST_CASE("gnu answers are GNU Prolog's") { check_dialect(Dialect::gnu, {Dialect::gnu}); }
TEST_CASE("iso answers are both systems'") {
  check_dialect(Dialect::iso, {Dialect::swi, Dialect::gnu});
}

}  // namespace burnish
