// The built-in assertions, judged by the systems that they describe. See judge.pl.
#include <algorithm>
#include <catch2/catch.hpp>
#include <random>

#include "assertions/table.hpp"
#include "cli/process.hpp"
#include "cli/scratch.hpp"
#include "support/terms.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

std::string verdict(Dialect system, const std::string& claims) {
  const ScratchFolder folder;
  folder.write("claims.pl", claims);
  folder.write("judge.pl", read_whole_file(JUDGE_FOLDER "/judge.pl"));
  Command command{{"swipl", "-f", "none", "-g", "judge", "-t", "halt", "judge.pl"}};
  if (system == Dialect::gnu) {
    command.arguments = {"gprolog", "--consult-file", "judge.pl", "--entry-goal",
                         "judge",   "--entry-goal",   "halt"};
  }
  command.directory = folder.path();
  command.time_limit_seconds = 600;
  const std::string path = folder.write("verdict.txt", "");
  const ProcessResult result = run_process(command);
  std::string text = read_whole_file(path);
  if (!text.ends_with("done")) {
    text += result.out.substr(result.out.size() - std::min<std::size_t>(result.out.size(), 500));
    text += result.err;
  }
  return text;
}

std::string quoted_name(const Store& store, Atom name) {
  std::string text = "'";
  for (const char letter : store.spelling(name)) text.append(letter == '\\' ? 2 : 1, letter);
  return text + "'";
}

std::string indicator(const Store& store, PredicateKey key) {
  return "(" + quoted_name(store, key.name) + ")/" + std::to_string(key.arity);
}

void append_item(std::string& list, std::string_view item) {
  list.append(list.empty() ? "" : ",").append(item);
}

std::string uses_text(const AssertionTable& table, PredicateKey key) {
  static constexpr std::array names{"?",        "",        "^",         "//",
                                    "clause",   "head",    "indicator", "format",
                                    "anything", "mutated", "suspended", "stored"};
  if (!table.origin(key)) return "anything";
  const auto uses = table.argument_uses(key);
  std::string text;
  for (std::size_t i = 0; i < key.arity; ++i) {
    const ArgumentUse use = uses.empty() ? ArgumentUse() : uses[i];
    const bool is_goal = use.kind == ArgumentUse::Kind::goal;
    append_item(text,
                is_goal ? std::to_string(use.extra) : names.at(static_cast<std::size_t>(use.kind)));
  }
  return text;
}

class AllFresh final : public VariableFacts {
 public:
  Facts of(VariableId /*variable*/) const override { return Facts::fresh; }
};

std::string claims_text(const AssertionTable& table, Term goal) {
  static constexpr std::array<std::pair<Facts, const char*>, 10> tests{
      {{Facts::nonvar, "nonvar"},
       {Facts::ground, "ground"},
       {Facts::atomic, "atomic"},
       {Facts::atom, "atom"},
       {Facts::number, "number"},
       {Facts::integer, "integer"},
       {Facts::real, "float"},
       {Facts::compound, "compound"},
       {Facts::list, "is_list"},
       {Facts::free, "var"}}};
  const auto position = [&](Term argument) {
    return std::to_string(std::ranges::find(goal.args(), argument) - goal.args().begin() + 1);
  };
  std::string text;
  Properties properties = table.properties(goal, AllFresh());
  properties.eval = properties.sideff_free = false;
  for (const PropertyName& property : property_names)
    if (properties.*property.member) append_item(text, property.name);
  const AssertionTable::Success success = table.success(goal, AllFresh());
  if (success.is_impossible) append_item(text, "impossible");
  for (const auto& [argument, facts] : success.facts) {
    for (const auto& [fact, test] : tests)
      if (implies(facts, fact)) append_item(text, "has(" + position(argument) + "," + test + ")");
  }
  for (const auto& [left, right] : success.identical)
    append_item(text, "same(" + position(left) + "," + position(right) + ")");
  return text;
}

std::vector<std::string> sample_texts(Dialect system) {
  std::vector<std::string> samples{"_",          "a",
                                   "ab",         "[]",
                                   "0",          "1",
                                   "2",          "-1",
                                   "1.5",        "f(a)",
                                   "f(_)",       "[a,b]",
                                   "[2,1]",      "[a|_]",
                                   "[_]",        "[49]",
                                   "['1']",      "[a-1]",
                                   "[1.5]",      "1+2",
                                   "1/0",        "max(1,2.0)",
                                   "1.5 mod 2",  "7//2",
                                   "1.0e308*10", "truncate(1.5)",
                                   "(<)",        "(=)",
                                   "true",       "1152921504606846975*4+1"};
  samples.insert(samples.end(), {"0.0", "-0.0", "1.0", "97.0", "[97.0]", "''", "'\\xe9\\'", "[0]",
                                 "-1152921504606846976"});
  if (system == Dialect::swi) {
    samples.insert(samples.end(), {"\"ab\"", "1r3", "100000000000000000000", "1.0Inf", "1.5NaN",
                                   "inf", "f()", "integer", "list", "count", "'\\x1F600\\'",
                                   "[1114112]", "[55296]", "-9223372036854775808"});
  }
  return samples;
}

// Every choice of samples for up to two arguments, and a seeded selection for more.
std::vector<std::vector<std::size_t>> sample_choices(std::size_t samples, std::size_t arity) {
  const std::size_t count = arity == 0 ? 1 : arity == 1 ? samples : samples * samples;
  std::vector<std::vector<std::size_t>> choices(count);
  std::mt19937 random(arity);
  for (std::size_t i = 0; i < count; ++i) {
    for (std::size_t k = 0; k < arity; ++k) {
      const std::size_t any = random() % 3 == 0 ? 0 : random() % samples;
      choices[i].push_back(arity > 2 ? any : k == 0 ? i % samples : i / samples);
    }
  }
  return choices;
}

std::string sample_goals(Dialect dialect) {
  Store store(dialect);
  const AssertionTable table(store);
  const std::vector<std::string> texts = sample_texts(dialect);
  std::vector<Term> terms;
  for (const std::string& text : texts) terms.push_back(parse(store, text));
  std::string lines;
  for (const PredicateKey key : table.predicates()) {
    const bool ends_the_judge = key.name.text() == "halt" || key.name.text() == "abort";
    if (ends_the_judge ||
        (table.comp_assertions(key).empty() && table.success_assertions(key).empty()))
      continue;
    for (const auto& choice : sample_choices(texts.size(), key.arity)) {
      std::vector<Term> arguments;
      std::string text;
      for (const std::size_t sample : choice) {
        arguments.push_back(
            shift_variables(store, terms[sample], static_cast<VariableId>(arguments.size())));
        append_item(text, texts[sample]);
      }
      const std::string claims = claims_text(table, store.callable(key.name, arguments));
      if (claims.empty()) continue;
      lines += "goal(" + quoted_name(store, key.name) + (text.empty() ? "" : "(" + text + ")");
      lines += ",[" + claims + "]).\n";
    }
  }
  return lines;
}

}  // namespace

TEST_CASE("described predicates exist, with the origin and the meta-arguments claimed") {
  const Dialect dialect = GENERATE(Dialect::swi, Dialect::gnu);
  Store store(dialect);
  const AssertionTable table(store);
  std::string claims;
  std::string fixed;
  for (const PredicateKey key : table.predicates()) {
    claims +=
        "described(" + indicator(store, key) + (table.is_fixed(key) ? ",fixed" : ",replaceable");
    claims += ",[" + uses_text(table, key) + "]).\n";
    if (table.is_fixed(key)) append_item(fixed, indicator(store, key));
  }
  CHECK(table.predicates().size() > 480);
  CHECK(verdict(dialect, claims + "all_fixed(builtins,[" + fixed + "]).\n") == "done");
}

TEST_CASE("properties and success facts hold for sample arguments") {
  const Dialect dialect = GENERATE(Dialect::swi, Dialect::gnu);
  const std::string goals = sample_goals(dialect);
  CHECK(std::ranges::count(goals, '\n') > 20'000);
  CHECK(verdict(dialect, goals) == "done");
}

TEST_CASE("the judge notices false claims") {
  const std::string text =
      verdict(GENERATE(Dialect::swi, Dialect::gnu),
              "goal(atom_length(_,1),[error_free]). goal(member(_,[a,b]),[semidet]). "
              "goal(repeat,[termin]).\n"
              "goal(a=b,[not_fails]). goal(_=b,[binds_nothing]). goal(var(_),[termin,bind_ins]).\n"
              "goal(_=b,[has(1,integer)]). goal(a\\=b,[same(1,2)]). goal(true,[impossible]).\n"
              "described(no_such/1,replaceable,[?]). described(once/1,fixed,[?]).\n"
              "described(atom/1,replaceable,[?]). all_fixed(builtins,[]).\n");
  INFO(text);
  CHECK(std::ranges::count(text, '\n') == 13);
}

}  // namespace burnish
