#include "cli/check/compare.hpp"

#include <algorithm>
#include <cctype>

namespace burnish {
namespace {

// So that noise cannot make a difference of a query that the original only just finished.
constexpr double residual_time_factor = 3;

// Long texts are shown around the place where they part.
std::string excerpt(const std::string& text, const std::string& other) {
  constexpr std::size_t margin = 120;
  const auto parting = std::mismatch(text.begin(), text.end(), other.begin(), other.end()).first;
  const auto same = static_cast<std::size_t>(parting - text.begin());
  std::string shown = text.substr(0, same + margin);
  if (shown.size() < text.size()) shown += " ...";
  if (same > 2 * margin) shown.replace(margin / 2, same - margin, " ... ");
  return shown;
}

bool is_word_character(char c) {
  return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_';
}

// The names of unbound variables are outside the promise, so `_123` and `_G123` become `_`.
std::string without_variable_numbers(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const auto length =
        std::find_if_not(text.begin(), text.end(), is_word_character) - text.begin();
    const std::string_view word =
        text.substr(0, std::max<std::size_t>(1, static_cast<std::size_t>(length)));
    const std::size_t prefix = word.starts_with("_G") ? 2 : 1;
    const bool is_variable = word.starts_with('_') && word.size() > prefix &&
                             word.find_first_not_of("0123456789", prefix) == std::string_view::npos;
    result += is_variable ? "_" : word;
    text.remove_prefix(word.size());
  }
  return result;
}

std::string describe_at(const Trace& trace, std::size_t index) {
  if (index >= trace.events.size()) return "does nothing more";
  Event event = trace.events[index];
  if (event.kind == EventKind::output || event.kind == EventKind::error_output) {
    event.text = without_variable_numbers(event.text);
  }
  return describe(event);
}

Difference contrast(std::string kind, const std::string& expected, const std::string& actual) {
  return {.kind = std::move(kind),
          .report = "  the original " + excerpt(expected, actual) + "\n  the residual " +
                    excerpt(actual, expected) + "\n"};
}

std::optional<Difference> compare_at(const Trace& original, const Trace& residual,
                                     std::size_t index) {
  const std::string expected = describe_at(original, index);
  const std::string actual = describe_at(residual, index);
  if (expected != actual) {
    if (!residual.is_cut_short() || index + 1 == residual.events.size()) {
      return contrast(residual.is_cut_short() ? "limit" : "behaviour", expected, actual);
    }
    return contrast("limit", expected, actual + ", and later " + describe(residual.events.back()));
  }
  if (residual.events[index].leaves_choice_point && !original.events[index].leaves_choice_point) {
    return contrast("choice point", expected + " and leaves no choice point",
                    actual + " and leaves a choice point");
  }
  return std::nullopt;
}

std::optional<Difference> compare_traces(const Trace& original, const Trace& residual) {
  std::size_t answers = 0;
  for (std::size_t i = 0; i < std::max(original.events.size(), residual.events.size()); ++i) {
    if (auto difference = compare_at(original, residual, i)) {
      if (answers > 0) {
        difference->report.insert(0, "  after " + std::to_string(answers) +
                                         (answers == 1 ? " equal answer\n" : " equal answers\n"));
      }
      return difference;
    }
    if (original.events[i].kind == EventKind::answer) ++answers;
  }
  return std::nullopt;
}

std::optional<Difference> compare_loading(const Transcript& original, const Transcript& residual) {
  for (const LoadWarning& warning : residual.warnings) {
    const auto alike = [&](const LoadWarning& other) { return other.kind == warning.kind; };
    if (std::none_of(original.warnings.begin(), original.warnings.end(), alike)) {
      return Difference{.kind = "warning " + warning.kind,
                        .report = "  only the residual gets this message: " + warning.text + "\n"};
    }
  }
  return compare_traces(original.loading, residual.loading);
}

QueryOutcome outcome_of(const Trace& trace) {
  QueryOutcome outcome;
  if (trace.events.empty()) return outcome;
  outcome.last_event = trace.events.back();
  for (const Event& event : trace.events) outcome.answers += event.kind == EventKind::answer;
  if (trace.ends_with(EventKind::malformed)) {
    outcome.status = QueryStatus::malformed;
  } else if (!trace.is_cut_short()) {
    outcome.status = QueryStatus::compared;
  }
  return outcome;
}

// The queries of one comparison that share a process.
struct Stretch {
  const Comparison* comparison = nullptr;
  Verdict* verdict = nullptr;
  std::size_t first = 0;
  Transcript original;

  Script script(std::vector<std::string> files, std::size_t count) const {
    const auto begin = comparison->original.queries.begin() + static_cast<std::ptrdiff_t>(first);
    return {std::move(files),
            {begin, begin + static_cast<std::ptrdiff_t>(count)},
            comparison->original.module};
  }

  std::size_t comparable_queries() const {
    const bool cut_short = !original.queries.empty() && original.queries.back().is_cut_short();
    return original.queries.size() - (cut_short ? 1 : 0);
  }

  void record_outcomes() const {
    verdict->warnings = original.warnings;
    for (std::size_t i = 0; i < original.queries.size(); ++i) {
      verdict->queries[first + i] = outcome_of(original.queries[i]);
    }
    if (!original.queries.empty() || original.loading.events.empty()) return;
    for (std::size_t i = first; i < verdict->queries.size(); ++i) {
      verdict->queries[i].last_event = original.loading.events.back();
    }
  }

  std::optional<Difference> compare(const Transcript& residual) const {
    if (auto difference = compare_loading(original, residual)) {
      difference->report.insert(0, "while loading\n");
      return difference;
    }
    const Trace not_run;
    for (std::size_t i = 0; i < comparable_queries(); ++i) {
      const Trace& actual = i < residual.queries.size() ? residual.queries[i] : not_run;
      if (auto difference = compare_traces(original.queries[i], actual)) {
        difference->query = first + i;
        difference->report.insert(0,
                                  "?- " + comparison->original.queries[first + i].text() + ".\n");
        return difference;
      }
    }
    return std::nullopt;
  }
};

void run_originals(std::vector<Stretch>& stretches, const PrologOptions& options) {
  std::vector<Script> scripts;
  for (const Stretch& stretch : stretches) {
    const Script& whole = stretch.comparison->original;
    scripts.push_back(stretch.script(whole.files, whole.queries.size() - stretch.first));
  }
  std::vector<Transcript> transcripts = run_scripts(scripts, options);
  for (std::size_t i = 0; i < stretches.size(); ++i) {
    stretches[i].original = std::move(transcripts[i]);
    stretches[i].record_outcomes();
  }
  std::erase_if(stretches, [](const Stretch& one) { return one.original.loading.is_cut_short(); });
}

void run_residuals(const std::vector<Stretch>& stretches, PrologOptions options) {
  std::vector<Script> scripts;
  for (const Stretch& stretch : stretches) {
    for (const std::string& file : stretch.comparison->residual_files) {
      scripts.push_back(stretch.script({file}, stretch.comparable_queries()));
    }
  }
  options.time_limit_seconds *= residual_time_factor;
  const std::vector<Transcript> transcripts = run_scripts(scripts, options);
  auto transcript = transcripts.begin();
  for (const Stretch& stretch : stretches) {
    std::optional<Difference>& found = stretch.verdict->difference;
    for (std::size_t i = 0; i < stretch.comparison->residual_files.size(); ++i, ++transcript) {
      if (found) continue;
      found = stretch.compare(*transcript);
      if (found) found->residual = i;
    }
  }
}

std::vector<Stretch> what_remains(const std::vector<Stretch>& stretches) {
  std::vector<Stretch> remaining;
  for (const Stretch& done : stretches) {
    const std::size_t next = done.first + done.original.queries.size();
    if (!done.verdict->difference && next > done.first && next < done.verdict->queries.size()) {
      remaining.push_back({done.comparison, done.verdict, next});
    }
  }
  return remaining;
}

}  // namespace

std::size_t Verdict::count(QueryStatus status) const {
  const auto has_status = [status](const QueryOutcome& query) { return query.status == status; };
  return static_cast<std::size_t>(std::count_if(queries.begin(), queries.end(), has_status));
}

std::vector<Verdict> compare_all(const std::vector<Comparison>& comparisons,
                                 const PrologOptions& options) {
  std::vector<Verdict> verdicts(comparisons.size());
  std::vector<Stretch> stretches;
  for (std::size_t i = 0; i < comparisons.size(); ++i) {
    verdicts[i].queries.resize(comparisons[i].original.queries.size());
    stretches.push_back({&comparisons[i], &verdicts[i]});
  }
  while (!stretches.empty()) {
    run_originals(stretches, options);
    run_residuals(stretches, options);
    if (!options.resume) break;
    stretches = what_remains(stretches);
  }
  return verdicts;
}

Verdict compare_programs(const Comparison& comparison, const PrologOptions& options) {
  return compare_all({comparison}, options).front();
}

}  // namespace burnish
