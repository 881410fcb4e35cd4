// Checks the analysis against real runs of given programs, or of random ones. See docs/testing.md.
#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <stdexcept>

#include "cli/scratch.hpp"
#include "random/dice.hpp"
#include "random/shrink.hpp"
#include "soundness/observe.hpp"

namespace burnish::soundness {
namespace {

using fuzz::Sample;

constexpr std::uint64_t batch_size = 100;
constexpr Limits random_limits{
    .density = 20, .max_calls = 2000, .seconds = fuzz::slow_load_seconds};

constexpr const char* usage = R"(usage: soundness [OPTION...] [FILE | FOLDER]...
Without a file or folder, the programs are random.
  --domain D     only this domain; may repeat
  --strict       every node that matches a call must allow its exits
  --seed S       the first random program's seed (default 1)
  --count N      how many random programs (default 1000)
  --shrink N     shrink and print the first N faults in them (default 3)
)";

struct Options {
  std::vector<std::string> files;
  std::vector<AnalysisOptions> analyses;
  std::uint64_t seed = 1;
  std::uint64_t count = 1000;
  std::uint64_t shrink = 3;
  bool is_strict = false;
};

std::vector<std::string> programs_in(const std::string& path) {
  if (!std::filesystem::exists(path)) throw std::runtime_error("no such file or folder: " + path);
  if (!std::filesystem::is_directory(path)) return {path};
  std::vector<std::string> files;
  for (const auto& file : std::filesystem::directory_iterator(path)) {
    if (file.path().extension() == ".pl") files.push_back(file.path());
  }
  if (files.empty()) throw std::runtime_error("no .pl file in " + path);
  std::ranges::sort(files);
  return files;
}

Options read_options(std::span<char*> words) {
  Options options;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string word = words[i];
    const bool has_value = i + 1 < words.size();
    if (word == "--domain" && has_value) {
      options.analyses.push_back({words[++i]});
    } else if (word == "--strict") {
      options.is_strict = true;
    } else if (word == "--seed" && has_value) {
      options.seed = fuzz::natural_number(words[++i]);
    } else if (word == "--count" && has_value) {
      options.count = fuzz::natural_number(words[++i]);
    } else if (word == "--shrink" && has_value) {
      options.shrink = fuzz::natural_number(words[++i]);
    } else if (word.starts_with('-')) {
      throw std::runtime_error(usage);
    } else {
      for (const std::string& file : programs_in(word)) options.files.push_back(file);
    }
  }
  if (options.analyses.empty()) options.analyses = all_domains();
  return options;
}

// Every other program is analysed with options that widen more.
std::vector<AnalysisOptions> varied(std::vector<AnalysisOptions> analyses, std::uint64_t seed) {
  fuzz::Dice dice(seed * seed);
  if (dice.chance(50)) return analyses;
  AnalysisOptions chosen;
  chosen.order =
      dice.pick({EventOrder::calls_first, EventOrder::oldest_first, EventOrder::newest_first});
  chosen.max_variants = dice.pick<std::size_t>({0, 1, 2});
  chosen.widening_delay = dice.pick<std::size_t>({0, 2});
  chosen.is_goal_independent = dice.chance(20);
  for (AnalysisOptions& options : analyses) {
    chosen.domain = options.domain;
    options = chosen;
  }
  return analyses;
}

Sample sample_for(std::uint64_t seed) {
  Sample sample =
      generate_sample(seed, Dialect::swi, seed % 4 == 0 ? fuzz::Mix::general : fuzz::Mix::moded);
  sample.options.clear();
  for (fuzz::Entry& entry : sample.entries) {
    entry.queries.resize(entry.promised_queries);
    // To the analysis, an entry's unbound variable has no constraint that can bind it.
    if (!sample.uses_clpfd) continue;
    for (fuzz::Node& query : entry.queries) query = query.is(",", 2) ? query.args[1] : query;
  }
  return sample;
}

class Survey {
 public:
  explicit Survey(Options options) : options_(std::move(options)) {}

  int run() {
    for (const std::string& file : options_.files) check_file(file);
    for (std::uint64_t done = 0; options_.files.empty() && done < options_.count;
         done += batch_size) {
      check_seeds(options_.seed + done, std::min(batch_size, options_.count - done));
    }
    fmt::print("{} calls and {} exits compared\nprograms: {} sound, {} skipped, {} unsound\n",
               calls_, exits_, sound_, skipped_, unsound_);
    // A run that compares next to nothing must not pass.
    return unsound_ == 0 && sound_ > skipped_ ? 0 : 1;
  }

 private:
  void check_file(const std::string& file) {
    const Subject subject{.file = std::filesystem::absolute(file),
                          .analyses = options_.analyses,
                          .is_strict = options_.is_strict};
    const Finding finding = observe({&subject, 1}, {}).front();
    add(file, finding);
    if (finding.fault.empty() && finding.calls > 0) {
      fmt::print("{}: {} calls, {} exits\n", file, finding.calls, finding.exits);
    }
  }

  std::vector<Finding> observe_samples(std::span<const Sample> samples) const {
    const ScratchFolder scratch;
    std::vector<Subject> subjects;
    for (const Sample& sample : samples) {
      Subject subject{scratch.write(fmt::format("{}.pl", subjects.size()), case_file_text(sample))};
      for (const fuzz::Entry& entry : sample.entries) {
        subject.entries.push_back(entry.text);
        for (const fuzz::Node& query : entry.queries) subject.queries.push_back(to_text(query));
      }
      subject.analyses = varied(options_.analyses, sample.seed);
      subject.is_strict = options_.is_strict;
      subjects.push_back(subject);
    }
    return observe(subjects, random_limits);
  }

  void check_seeds(std::uint64_t first, std::uint64_t count) {
    std::vector<Sample> samples;
    for (std::uint64_t seed = first; seed < first + count; ++seed) {
      samples.push_back(sample_for(seed));
    }
    const std::vector<Finding> findings = observe_samples(samples);
    for (std::size_t i = 0; i < samples.size(); ++i) {
      Finding finding = findings[i];
      if (!finding.fault.empty() && unsound_ < options_.shrink) {
        const Sample smaller = shrink_fault(samples[i], finding.fault);
        finding.fault = observe_samples({&smaller, 1}).front().fault + case_file_text(smaller);
      }
      add(fmt::format("seed {}", samples[i].seed), finding);
    }
  }

  Sample shrink_fault(const Sample& sample, const std::string& fault) const {
    const std::string analysis = fault.substr(0, fault.find(':') + 1);
    const auto fails_alike = [&](const Finding& other) {
      return other.fault.starts_with(analysis);
    };
    return shrink(sample, [&](std::span<const Sample> batch) {
      const std::vector<Finding> found = observe_samples(batch);
      return static_cast<std::size_t>(std::ranges::find_if(found, fails_alike) - found.begin());
    });
  }

  void add(const std::string& name, const Finding& finding) {
    calls_ += finding.calls;
    exits_ += finding.exits;
    if (!finding.fault.empty()) {
      ++unsound_;
      fmt::print("{}: UNSOUND in {}\n", name, finding.fault);
    } else if (finding.calls == 0) {
      ++skipped_;
      fmt::print("{}: skipped: {}\n", name,
                 finding.skipped.empty() ? "no query came to an end" : finding.skipped);
    } else {
      ++sound_;
    }
    std::fflush(stdout);
  }

  Options options_;
  std::size_t calls_ = 0;
  std::size_t exits_ = 0;
  std::size_t sound_ = 0;
  std::size_t skipped_ = 0;
  std::size_t unsound_ = 0;
};

}  // namespace
}  // namespace burnish::soundness

int main(int argc, char** argv) {
  using burnish::soundness::Survey;
  try {
    return Survey(burnish::soundness::read_options({argv + 1, argv + argc})).run();
  } catch (const std::exception& problem) {
    fmt::print(stderr, "{}\n", problem.what());
    return 2;
  }
}
