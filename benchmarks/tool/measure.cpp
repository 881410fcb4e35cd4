// Nothing is timed before a real Prolog has found that the programs behave the same.
#include "measure.hpp"

#include <fmt/core.h>

#include <ctime>
#include <stdexcept>

#include "cli/check/compare.hpp"
#include "cli/scratch.hpp"
#include "code_size.hpp"
#include "harness/judge.hpp"

namespace burnish {
namespace {

PrologOptions judge_for(Dialect dialect) {
  return {.dialect = dialect, .time_limit_seconds = 30, .max_answers = 10'000};
}

void require_same_behaviour(const Verdict& verdict) {
  if (verdict.difference) throw std::runtime_error("\n" + verdict.difference->report);
  for (const QueryOutcome& query : verdict.queries) {
    if (query.status == QueryStatus::compared) continue;
    throw std::runtime_error("the original " + describe(query.last_event));
  }
}

std::vector<std::string> answers_in(const Trace& trace) {
  std::vector<std::string> answers;
  answers.reserve(trace.events.size());
  for (const Event& event : trace.events) answers.push_back(event.text);
  return answers;
}

void require_fair_ideal(const Problem& problem, const std::string& module) {
  const Script both{problem.request.files, {problem.timed.front(), problem.ideal.front()}, module};
  const std::vector<Trace> traces = run_scripts({both}, judge_for(Dialect::swi)).front().queries;
  if (traces.size() != 2 || answers_in(traces[0]) != answers_in(traces[1])) {
    throw std::runtime_error("the `ideal` goal does not give the answers of the `bench` goal");
  }
}

// The numbers are those of the original, the residual program and perhaps the hand-written code.
Costs costs_of(const std::vector<double>& numbers) {
  return {numbers[0], numbers[1], numbers.size() > 2 ? numbers[2] : 0};
}

// Whether the original compiles in GNU Prolog, and does there about what it does in SWI-Prolog.
bool runs_in_gnu(const Problem& problem, const Verdict& in_swi) {
  const Verdict in_gnu =
      compare_programs({{problem.request.files, problem.checked}}, judge_for(Dialect::gnu));
  for (std::size_t i = 0; i < in_swi.queries.size(); ++i) {
    const QueryOutcome& here = in_gnu.queries[i];
    const QueryOutcome& there = in_swi.queries[i];
    if (here.status != there.status || here.answers != there.answers ||
        here.last_event.kind != there.last_event.kind) {
      return false;
    }
  }
  return true;
}

Costs native_seconds(Problem problem, const Verdict& in_swi, const Effort& effort) {
  const bool is_promised = problem.portability == Portability::portable;
  if (!is_promised && !runs_in_gnu(problem, in_swi)) return {};
  const ScratchFolder scratch;
  const std::string original = scratch.path() + "/original";
  if (const auto refusal = compile_native(problem.request.files, original)) {
    if (!is_promised) return {};
    throw std::runtime_error("gplc refuses the original:\n" + *refusal);
  }
  problem.request.dialect = Dialect::gnu;
  const std::string file = scratch.write("residual.pl", specialize_or_throw(problem.request).text);
  require_same_behaviour(compare_programs({{problem.request.files, problem.checked}, {file}},
                                          judge_for(Dialect::gnu)));
  const std::string residual = scratch.path() + "/residual";
  if (const auto refusal = compile_native({file}, residual)) {
    throw std::runtime_error("gplc refuses the residual program:\n" + *refusal);
  }
  std::vector<Contestant> contestants{as_native(original, problem.timed),
                                      as_native(residual, problem.timed)};
  if (!problem.ideal.empty()) contestants.push_back(as_native(original, problem.ideal));
  return costs_of(time_in_turns(contestants, effort));
}

void measure_into(Result& result, const Problem& problem, const MeasureOptions& options) {
  const std::clock_t start = std::clock();
  const SpecializeResult residual = specialize_or_throw(problem.request);
  result.specialize_seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
  if (options.shows_residual) fmt::print("{}\n", residual.text);
  result.bytes = {static_cast<double>(original_code_size(residual.files_read)),
                  static_cast<double>(code_size(residual.text))};
  result.bytes_with_layout = code_of(residual.text).size();

  const ScratchFolder scratch;
  const std::vector<std::string>& before = problem.request.files;
  const std::vector<std::string> after{scratch.write("residual.pl", residual.text)};
  const Verdict verdict = compare_programs({{before, problem.checked, residual.module}, after},
                                           judge_for(Dialect::swi));
  require_same_behaviour(verdict);

  std::vector<Script> scripts{{before, problem.timed, residual.module},
                              {after, problem.timed, residual.module}};
  if (!problem.ideal.empty()) {
    require_fair_ideal(problem, residual.module);
    scripts.push_back({before, problem.ideal, residual.module});
  }
  result.inferences = costs_of(count_inferences(scripts));
  std::vector<Contestant> contestants;
  contestants.reserve(scripts.size());
  for (const Script& script : scripts) contestants.push_back(in_swi(script));
  result.swi_seconds = costs_of(time_in_turns(contestants, options.effort));

  if (options.has_native && problem.portability != Portability::swi_only) {
    result.native_seconds = native_seconds(problem, verdict, options.effort);
  }
}

}  // namespace

Result measure(const ListedProblem& listed, const MeasureOptions& options) {
  try {
    Result result{listed.group, listed.name};
    measure_into(result, listed.read(), options);
    return result;
  } catch (const std::runtime_error& failure) {
    return {listed.group, listed.name, std::string("FAILED: ") + failure.what()};
  }
}

}  // namespace burnish
