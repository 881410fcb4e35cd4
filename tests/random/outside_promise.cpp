#include "random/outside_promise.hpp"

#include <regex>

#include "harness/case_file.hpp"

namespace burnish::fuzz {
namespace {

class Rerun {
 public:
  Rerun(const Sample& sample, double seconds)
      : original_{{write_sample(scratch_, "original", sample)}, {}, sample.module},
        options_{Dialect::swi, seconds, max_answers, sample.optimise_unify} {
    original_.queries = read_case_file(original_.files.front()).queries;
  }

  bool is_miscompiled() const {
    const std::string as_tested = events(options_.optimise_unify, "true");
    return as_tested != events(false, "set_prolog_flag(last_call_optimisation, false)");
  }

  // Which part of an argument gets the index depends on the first call that could use one.
  bool both_build_deep_index(const std::string& residual_text) const {
    return builds_deep_index(original_.files.front()) &&
           builds_deep_index(scratch_.write("residual.pl", residual_text));
  }

  bool calls_lambda_of_another_module() const {
    return holds_at_end(
        original_.files.front(),
        "source_file(M:H, _), module_property(M, class(user)), clause(M:H, B), "
        "sub_term(Q:G, M:B), atom(Q), Q \\== user, sub_term(L, G), callable(L), functor(L, N, _), "
        "sub_atom(N, 0, _, _, '__aux_yall_'), current_predicate(user:N/A), functor(P, N, A), "
        "predicate_property(Q:P, imported_from(user))");
  }

  bool agrees_when_asked_first(std::size_t query, const std::string& residual_text) const {
    Comparison alone{original_, {scratch_.write("residual.pl", residual_text)}};
    alone.original.queries = {original_.queries[query]};
    return !compare_all(std::vector{alone}, options_).front().difference;
  }

 private:
  std::string events(bool optimise_unify, const std::string& first_goal) const {
    PrologOptions options = options_;
    options.optimise_unify = optimise_unify;
    Script script = original_;
    script.queries.insert(script.queries.begin(), {first_goal});
    const std::vector<Transcript> transcripts = run_scripts({script}, options);
    std::string text;
    for (const Trace& query : transcripts.front().queries) {
      for (const Event& event : query.events) text += event.text + "\n";
    }
    return text;
  }

  bool builds_deep_index(const std::string& file) const {
    return holds_at_end(file, "source_file(M:H, '" + file +
                                  "'), predicate_property(M:H, indexed(L)), "
                                  "memberchk(_-hash(_, _, _, true), L)");
  }

  bool holds_at_end(const std::string& file, const std::string& goal) const {
    Script script{{file}, original_.queries, original_.module};
    script.queries.push_back({goal});
    const std::vector<Transcript> transcripts = run_scripts({script}, options_);
    const std::vector<Event>& events = transcripts.front().queries.back().events;
    return !events.empty() && events.front().kind == EventKind::answer;
  }

  ScratchFolder scratch_;
  Script original_;
  PrologOptions options_;
};

// A sum that the query has posted is evaluated as it wakes.
bool is_type_error_of_a_constraint(const std::string& report) {
  const auto has = [&](std::string_view part) { return report.find(part) != std::string::npos; };
  return has("throws error(type_error(integer") ||
         (has(" #= ") &&
          (has("throws error(type_error(evaluable") || has("throws error(instantiation_error")));
}

// As in `a_123`, which a comparison of output takes for a word.
bool differs_in_variable_names(const std::string& report) {
  static const std::regex texts(R"(the original writes (".*")\n *the residual writes (".*")\n)");
  static const std::regex name("_G?[0-9]+");
  std::smatch found;
  return std::regex_search(report, found, texts) && found.str(1) != found.str(2) &&
         std::regex_replace(found.str(1), name, "_") == std::regex_replace(found.str(2), name, "_");
}

}  // namespace

std::string_view reason_outside_promise(const Sample& sample, const Trial& trial, double seconds) {
  const std::optional<Difference>& difference = trial.verdict.difference;
  if (!difference || !difference->query || sample.dialect != Dialect::swi) return {};
  if (sample.uses_clpfd && is_type_error_of_a_constraint(difference->report))
    return "a CLP(FD) variable is bound to something that is no integer";
  if (difference->report.find("throws error(type_error([],[") != std::string::npos)
    return "SWI-Prolog refuses to evaluate a list of one element";
  if (differs_in_variable_names(difference->report)) return "the name of a variable is written";
  const Rerun rerun(sample, seconds);
  if (rerun.is_miscompiled()) return "SWI-Prolog miscompiles the original";
  if (difference->kind == "choice point" && rerun.both_build_deep_index(trial.residual))
    return "SWI-Prolog builds different indexes within a term at run time";
  if (difference->kind == "choice point" && difference->residual == 0 &&
      rerun.agrees_when_asked_first(*difference->query, trial.residual))
    return "an earlier query made SWI-Prolog build another index";
  if (difference->report.find("/('__aux_yall_") != std::string::npos ||
      (difference->kind == "behaviour" && rerun.calls_lambda_of_another_module()))
    return "library(yall) compiles a lambda into another module";
  return {};
}

}  // namespace burnish::fuzz
