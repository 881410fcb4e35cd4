#include "soundness/observe.hpp"

#include <fmt/core.h>

#include <sstream>

#include "analysis/program_source.hpp"
#include "api/deep_stack.hpp"
#include "api/input.hpp"
#include "cli/check/prolog.hpp"
#include "cli/scratch.hpp"
#include "soundness/facts_text.hpp"
#include "syntax/writer.hpp"
#include "unfold/references.hpp"

namespace burnish::soundness {
namespace {

std::string analysis_name(const AnalysisOptions& options) {
  const AnalysisOptions usual;
  std::string name = options.domain;
  if (options.is_goal_independent) name += ", goal-independent";
  if (options.max_variants != usual.max_variants) {
    name += fmt::format(", max_variants {}", options.max_variants);
  }
  if (options.widening_delay != usual.widening_delay) {
    name += fmt::format(", widening_delay {}", options.widening_delay);
  }
  return name;
}

// The arguments `Variables, Properties` of a fact for recorder.pl.
std::string pattern_text(std::span<const std::string> names, std::string properties,
                         const std::vector<Facts>& facts) {
  std::string variables;
  for (std::size_t i = 0; i < names.size(); ++i) {
    variables += (i == 0 ? "" : ", ") + names[i];
    if (facts[i] != Facts::none) properties += ", " + facts_text(facts[i], names[i]);
  }
  return fmt::format("[{}], ({})", variables, properties);
}

std::string key_text(Store& store, PredicateKey key) {
  return fmt::format("({}), {}", term_text(store, key.name, SyntaxSettings(store)), key.arity);
}

std::string analysis_facts(Input& input, const AnalysisOptions& options) {
  ProgramSource source(input.store, input.program, input.assertions);
  const auto analysis = make_analysis(input.store, input.assertions, source, options);
  for (const Entry& entry : input.entries) analysis->add_entry(entry);
  for (const Entry& entry : source.entries_from_outside()) analysis->add_entry(entry);
  for (const Item& item : input.program.items) {
    if (item.kind != Item::Kind::directive) continue;
    const Term goal = goal_of_directive(item.sentence.term);
    if (!goal) continue;
    for (const Entry& entry : source.entries_within(goal)) analysis->add_entry(entry);
  }
  analysis->solve();

  const std::string name = "'" + analysis_name(options) + "'";
  std::string text = fmt::format("analysis({}).\n", name);
  for (const NodeId node : analysis->reachable_nodes()) {
    const PredicateKey key = analysis->predicate(node);
    std::vector<std::string> names(key.arity);
    for (std::size_t i = 0; i < names.size(); ++i) names[i] = "A" + std::to_string(i + 1);
    text += fmt::format(
        "call_pattern({}, {}, {}, {}).\n", key_text(input.store, key), name, node,
        pattern_text(names, analysis->call_text(node, names), analysis->call_facts(node)));
    const auto success = analysis->success_text(node, names);
    const auto facts = analysis->success_facts(node);
    if (!success || !facts) continue;
    text += fmt::format("success_pattern({}, {}, {}).\n", node, name,
                        pattern_text(names, *success, *facts));
  }
  return text;
}

bool choose_usual_entry(Input& input, std::vector<std::string>& queries) {
  for (const char* name : {"top", "goal", "q", "main", "go"}) {
    const PredicateKey key{input.store.atom(name), 0};
    if (input.program.find(key) == nullptr) continue;
    input.entries = {general_entry(input, key)};
    queries = {name};
    return true;
  }
  return false;
}

std::string first_error(const Diagnostics& diagnostics) {
  for (const Diagnostic& diagnostic : diagnostics.all()) {
    if (diagnostic.severity == Severity::error) return diagnostic.message;
  }
  return "an error";
}

// Its files have names that start with `path`. There is no script if `skipped` says why.
Script prepare(const Subject& subject, const Limits& limits, const std::string& path,
               std::string& skipped) {
  Diagnostics diagnostics;
  const auto input = read_input(Dialect::swi, {subject.file}, {}, subject.entries, diagnostics);
  std::vector<std::string> queries = subject.queries;
  if (!input) {
    skipped = first_error(diagnostics);
  } else if (subject.entries.empty() && !choose_usual_entry(*input, queries)) {
    skipped = "it has no usual entry";
  }
  if (!skipped.empty()) return {};

  std::string facts =
      fmt::format("setting(report, '{}.report').\nsetting(density, {}).\nsetting(max_calls, {}).\n",
                  path, limits.density, limits.max_calls);
  facts += fmt::format("setting(is_strict, {}).\n", subject.is_strict);
  for (const Predicate& predicate : input->program.predicates()) {
    facts += fmt::format("predicate({}).\n", key_text(input->store, predicate.key));
  }
  for (const AnalysisOptions& options : subject.analyses) facts += analysis_facts(*input, options);
  write_whole_file(path + ".facts", facts);
  write_whole_file(path + ".report", "");

  const std::string module(input->program.module ? input->program.module.text() : "user");
  write_whole_file(path + "_before.pl", fmt::format(":- recorder:prepare('{}.facts').\n", path));
  write_whole_file(path + "_after.pl", fmt::format(":- recorder:watch('{}').\n", module));
  Script script{{BURNISH_TESTS_FOLDER "/soundness/recorder.pl", path + "_before.pl",
                 subject.file_to_run.empty() ? subject.file : subject.file_to_run,
                 path + "_after.pl"}};
  for (const std::string& query : queries) {
    script.queries.push_back({fmt::format("':'(recorder, run(':'('{}', ({}))))", module, query)});
  }
  return script;
}

void read_report(const std::string& path, Finding& finding) {
  std::istringstream report(read_whole_file(path + ".report"));
  std::string word;
  for (std::size_t calls = 0, exits = 0;
       report >> word && word == "compared" && report >> calls >> exits;) {
    finding.calls += calls;
    finding.exits += exits;
  }
  if (word == "fault") std::getline(report >> std::ws, finding.fault, '\0');
}

}  // namespace

std::vector<AnalysisOptions> all_domains() {
  std::vector<AnalysisOptions> analyses;
  for (const std::string_view name : domain_names()) analyses.push_back({std::string(name)});
  return analyses;
}

std::vector<Finding> observe(std::span<const Subject> subjects, const Limits& limits) {
  const ScratchFolder scratch;
  const auto path = [&](std::size_t index) { return fmt::format("{}/{}", scratch.path(), index); };
  std::vector<Finding> findings(subjects.size());
  std::vector<Script> scripts;
  run_on_deep_stack([&] {
    for (std::size_t i = 0; i < subjects.size(); ++i) {
      Script script = prepare(subjects[i], limits, path(i), findings[i].skipped);
      if (findings[i].skipped.empty()) scripts.push_back(std::move(script));
    }
  });
  if (scripts.empty()) return findings;
  // SWI-Prolog miscompiles some clauses under optimise_unify.
  run_scripts(scripts,
              {.time_limit_seconds = limits.seconds, .optimise_unify = false, .resume = false});
  for (std::size_t i = 0; i < subjects.size(); ++i) {
    if (findings[i].skipped.empty()) read_report(path(i), findings[i]);
  }
  return findings;
}

}  // namespace burnish::soundness
