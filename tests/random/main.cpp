// Compares random programs with their residual programs. See docs/testing.md.
#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <span>
#include <sstream>
#include <stdexcept>
#include <utility>

#include "cli/scratch.hpp"
#include "harness/case_file.hpp"
#include "random/outside_promise.hpp"
#include "random/shrink.hpp"
#include "random/trial.hpp"

namespace burnish::fuzz {
namespace {

constexpr double quick_time_limit_seconds = 0.3;
constexpr double patient_time_limit_seconds = 4;
constexpr std::uint64_t batch_size = 200;

constexpr const char* usage = R"(usage: random_programs [OPTION...]
  --seed S       the first program's seed; the next has S + 1 (default 1)
  --count N      how many programs (default 1000)
  --dialect D    swi or gnu (default: gnu for every fourth seed)
  --moded        favour preconditions, tests of modes and types, aliasing and constraints
  --pure         chains of pure and nearly pure relations, for jumps and conjunctions
  --local        repeated tests, inspections and arithmetic, for the passes within a clause
  --swi          modules, libraries, lambdas, rules and grammars, for SWI-Prolog only
  --wide         destructive assignment, constraints, lambdas, grammars, rules and bagof/3
  --every-mix    each of the mixes in turn
  --without C    switch off the safety check C (purity, cut-scope or freshness), and pass
                 only if some program shows that
  --require NAME fail unless the specializer's statistic NAME is above zero; may repeat
  --keep FOLDER  save each failing program there as a case file
  --shrink N     shrink and print the first N failures, and only name the others (default 3)
  --verbose      name the programs with skipped queries, and say why
  --print        print the programs instead of running them
)";

struct Options {
  std::uint64_t seed = 1;
  std::uint64_t count = 1000;
  std::optional<Dialect> dialect;
  std::vector<Mix> mixes{Mix::general};
  std::string without;
  std::vector<std::string> required;
  std::string keep;
  std::uint64_t shrink = 3;
  bool print = false;
  bool verbose = false;
};

Options read_options(std::span<char*> words) {
  Options options;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string option = words[i];
    const bool has_value = i + 1 < words.size();
    if (option == "--print") {
      options.print = true;
    } else if (option == "--moded") {
      options.mixes = {Mix::moded};
    } else if (option == "--swi") {
      options.mixes = {Mix::swi};
    } else if (option == "--local") {
      options.mixes = {Mix::local};
    } else if (option == "--pure") {
      options.mixes = {Mix::pure};
    } else if (option == "--wide") {
      options.mixes = {Mix::wide};
    } else if (option == "--every-mix") {
      // An odd number, so that each meets both dialects.
      options.mixes = {Mix::general, Mix::wide,  Mix::moded, Mix::pure,
                       Mix::wide,    Mix::local, Mix::swi};
    } else if (option == "--without" && has_value) {
      options.without = words[++i];
    } else if (option == "--require" && has_value) {
      options.required.emplace_back(words[++i]);
    } else if (option == "--verbose") {
      options.verbose = true;
    } else if (option == "--seed" && has_value) {
      options.seed = natural_number(words[++i]);
    } else if (option == "--count" && has_value) {
      options.count = natural_number(words[++i]);
    } else if (option == "--shrink" && has_value) {
      options.shrink = natural_number(words[++i]);
    } else if (option == "--dialect" && has_value) {
      options.dialect = dialect_named(words[++i]);
    } else if (option == "--keep" && has_value) {
      options.keep = words[++i];
    } else {
      throw std::runtime_error(usage);
    }
  }
  return options;
}

std::string as_comment(const std::string& text) {
  std::string comment;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) comment += "%   " + line + "\n";
  return comment;
}

std::string listing_of_modules(const Sample& sample) {
  std::string listing;
  for (const auto& [name, text] : module_files(sample))
    listing += fmt::format("% The file {}:\n{}", name, as_comment(text));
  return listing;
}

Trial patient_trial(const Sample& sample) {
  return run_trials({&sample, 1}, patient_time_limit_seconds).front();
}

Sample shrink_difference(const Sample& sample, const std::string& kind) {
  const auto fails_alike = [&](const Trial& trial) {
    return trial.verdict.difference && trial.verdict.difference->kind == kind;
  };
  return shrink(sample, [&](std::span<const Sample> batch) {
    const std::vector<Trial> trials = run_trials(batch, quick_time_limit_seconds);
    return static_cast<std::size_t>(std::ranges::find_if(trials, fails_alike) - trials.begin());
  });
}

bool has_skipped_query(const Verdict& verdict) {
  return verdict.count(QueryStatus::compared) < verdict.queries.size();
}

class Campaign {
 public:
  explicit Campaign(Options options) : options_(std::move(options)) {}

  int run() {
    for (std::uint64_t done = 0; done < options_.count; done += batch_size) {
      run_batch(options_.seed + done, std::min(batch_size, options_.count - done));
    }
    if (options_.print) return 0;
    print_totals();
    for (const std::string& name : options_.required) {
      if (statistics_[name] > 0) continue;
      fmt::print("no program counted any {}\n", name);
      return 1;
    }
    if (!options_.without.empty()) return wrong_answers_ > 0 ? 0 : 1;
    // A run that compares next to nothing must not pass.
    return different_ == 0 && skipped_ <= options_.count / 2 ? 0 : 1;
  }

 private:
  void run_batch(std::uint64_t first, std::uint64_t count) {
    std::vector<Sample> samples;
    for (std::uint64_t seed = first; seed < first + count; ++seed) {
      const Dialect usual = seed % 4 == 0 ? Dialect::gnu : Dialect::swi;
      const Mix mix = options_.mixes[seed % options_.mixes.size()];
      samples.push_back(generate_sample(seed, options_.dialect.value_or(usual), mix));
      if (!options_.without.empty())
        samples.back().options.push_back("--without " + options_.without);
      if (options_.print) {
        fmt::print("% Seed {}.\n{}{}\n", seed, case_file_text(samples.back()),
                   listing_of_modules(samples.back()));
      }
    }
    if (options_.print) return;
    std::vector<Trial> trials = run_trials(samples, quick_time_limit_seconds);
    for (std::size_t i = 0; i < samples.size(); ++i) {
      const std::optional<Difference>& difference = trials[i].verdict.difference;
      // A busy machine may be what ran it out of time.
      if (difference && difference->kind == "limit") trials[i] = patient_trial(samples[i]);
      const std::string_view reason =
          reason_outside_promise(samples[i], trials[i], patient_time_limit_seconds);
      if (!reason.empty()) {
        fmt::print("seed {} is skipped as outside the promise: {}\n", samples[i].seed, reason);
        trials[i].verdict = {};
      }
      add(samples[i], trials[i]);
    }
  }

  void add(const Sample& sample, const Trial& trial) {
    const Verdict& verdict = trial.verdict;
    bool has_skipped = false;
    for (const auto& [name, count] : trial.statistics) statistics_[name] += count;
    for (const QueryOutcome& query : verdict.queries) {
      if (query.status != QueryStatus::compared) {
        ++queries_["skipped"];
        if (options_.verbose && !std::exchange(has_skipped, true))
          fmt::print("seed {}: the original {}\n", sample.seed, describe(query.last_event));
      } else if (query.answers > 0) {
        ++queries_["answered"];
      } else {
        ++queries_[query.last_event.kind == EventKind::exception ? "threw" : "failed"];
      }
    }
    if (has_skipped_query(verdict)) ++partly_skipped_;
    if (verdict.difference) {
      if (verdict.difference->kind == "behaviour") ++wrong_answers_;
      report(sample, trial, *verdict.difference);
    } else if (verdict.count(QueryStatus::compared) == 0) {
      ++skipped_;
    }
  }

  void report(Sample sample, Trial trial, Difference difference) {
    const bool in_full = different_++ < options_.shrink;
    fmt::print("seed {} ({}): {}\n", sample.seed, dialect_name(sample.dialect), difference.kind);
    std::fflush(stdout);
    // Each step in shrinking a hang would take the whole time limit.
    if (in_full && difference.kind != "hang") {
      const Sample smaller = shrink_difference(sample, difference.kind);
      const Trial again = patient_trial(smaller);
      if (again.verdict.difference) {
        sample = smaller;
        trial = again;
        difference = *again.verdict.difference;
      }
    }
    const std::string text = fmt::format("% Random program {}{}.\n{}{}", sample.seed,
                                         sample.optimise_unify ? "" : ", with optimise_unify off",
                                         as_comment(difference.report), case_file_text(sample));
    if (in_full) {
      fmt::print("{}{}% The residual program:\n{}\n", text, listing_of_modules(sample),
                 as_comment(trial.residual));
      std::fflush(stdout);
    }
    if (!options_.keep.empty()) keep(sample, text);
  }

  void keep(const Sample& sample, const std::string& text) const {
    std::string path =
        fmt::format("{}/{}_{}", options_.keep, dialect_name(sample.dialect), sample.seed);
    const std::map<std::string, std::string> files = module_files(sample);
    if (files.empty()) return write_whole_file(path + ".pl", text);
    std::filesystem::create_directories(path);
    path += '/';
    write_whole_file(path + "main.pl", text);
    for (const auto& [name, module] : files) write_whole_file(path + name, module);
  }

  void print_totals() const {
    for (const auto& [name, count] : statistics_) fmt::print("{:>14} {}\n", count, name);
    fmt::print("queries:");
    for (const auto& [outcome, count] : queries_) fmt::print(" {} {};", count, outcome);
    fmt::print("\nprograms: {} compared, {} skipped, {} with a skipped query, {} different\n",
               options_.count - skipped_, skipped_, partly_skipped_, different_);
  }

  Options options_;
  std::uint64_t skipped_ = 0;
  std::uint64_t partly_skipped_ = 0;
  std::uint64_t different_ = 0;
  std::uint64_t wrong_answers_ = 0;
  std::map<std::string, std::uint64_t> queries_;
  std::map<std::string, std::uint64_t> statistics_;
};

}  // namespace
}  // namespace burnish::fuzz

int main(int argc, char** argv) {
  using burnish::fuzz::Campaign;
  try {
    return Campaign(burnish::fuzz::read_options({argv + 1, argv + argc})).run();
  } catch (const std::exception& problem) {
    fmt::print(stderr, "{}\n", problem.what());
    return 2;
  }
}
