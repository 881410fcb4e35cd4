#include "sections.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <stdexcept>

#include "cli/scratch.hpp"
#include "programs.hpp"
#include "table.hpp"
#include "tool/problem.hpp"

namespace burnish {
namespace {

constexpr std::array<const char*, 2> subcommands{"specialize", "analyze"};
constexpr std::size_t scale_factor = 10;

CommandLine operator+(CommandLine command, const CommandLine& more) {
  command.insert(command.end(), more.begin(), more.end());
  return command;
}

std::string milliseconds_of(const ProcessCost& cost) { return figure(cost.seconds * 1e3); }

// Holds generated programs, and what the commands make of them.
class Workspace {
 public:
  explicit Workspace(const SelfOptions& options) : options_(options) {}

  // Gives the path of its first file.
  std::string write(const std::string& name, const GeneratedProgram& program) const {
    const std::string& root = options_.kept_folder.empty() ? scratch_.path() : options_.kept_folder;
    const std::filesystem::path folder = std::filesystem::path(root) / name;
    std::filesystem::create_directories(folder);
    for (const auto& [file, text] : program) write_whole_file(folder / file, text);
    return folder / program.front().name;
  }

  std::string path(const std::string& name) const { return scratch_.path() + '/' + name; }

  CommandLine command(const std::string& subcommand, const std::string& file,
                      const std::string& output = "/dev/null") const {
    return {options_.burnish, subcommand, file, "--stats", "--quiet", "-o", output};
  }

  void require_same(const std::string& first, const std::string& second) const {
    if (read_whole_file(path(first)) != read_whole_file(path(second)))
      throw std::runtime_error(fmt::format("the outputs `{}` and `{}` differ", first, second));
  }

 private:
  const SelfOptions& options_;
  ScratchFolder scratch_;
};

CommandLine entry_option() { return {"--entry", std::string(generated_entry)}; }

void add_to_total(ProcessCost& total, const ProcessCost& cost) {
  total.seconds += cost.seconds;
  total.cpu_seconds += cost.cpu_seconds;
  for (const auto& [name, value] : cost.statistics) {
    const auto known =
        std::ranges::find(total.statistics, name, &std::pair<std::string, double>::first);
    (known == total.statistics.end() ? total.statistics.emplace_back(name, 0) : *known).second +=
        value;
  }
}

void print_start_row(const std::string& name, const ProcessCost& own, const ProcessCost& swipl) {
  print_row({name, milliseconds_of(own), milliseconds_of(swipl),
             figure(own.seconds / swipl.seconds), figure(own.cpu_seconds / swipl.cpu_seconds),
             phases_text(own)});
}

void measure_suite(const SelfOptions& options, const std::string& group, Suite suite) {
  std::erase_if(suite, [&](const ListedProblem& problem) {
    return problem.group != group || problem.name == "processalgebra" || problem.name == "regexp1";
  });
  suite.resize(std::min(suite.size(), options.max_problems));
  ProcessCost own_total;
  ProcessCost swipl_total;
  for (const ListedProblem& problem : suite) {
    const SpecializeRequest request = problem.read().request;
    CommandLine own = CommandLine{options.burnish, "specialize", "--stats"} + request.files;
    for (const std::string& entry : request.entries) own = own + CommandLine{"--entry", entry};
    const CommandLine swipl = CommandLine{"swipl", "-q", "-f", "none", "-g", "halt(0)"} +
                              CommandLine{"-s", request.files.front()};
    const std::vector<ProcessCost> costs = median_costs({own, swipl}, options.short_rounds);
    if (options.shows_each_problem) print_start_row(problem.name, costs[0], costs[1]);
    add_to_total(own_total, costs[0]);
    add_to_total(swipl_total, costs[1]);
  }
  print_start_row(fmt::format("`{}`, sum of {}", group, suite.size()), own_total, swipl_total);
}

void measure_shape(const SelfOptions& options, const ProgramShape& shape) {
  const Workspace space(options);
  const auto write = [&](std::size_t clauses) {
    return space.write(fmt::format("{}_{}", shape.name, clauses), shape.generate(clauses));
  };
  const std::string small_file = write(options.clauses / scale_factor);
  const std::string large_file = write(options.clauses);
  const auto measure = [&](const std::string& subcommand, const CommandLine& entry) {
    const auto costs = median_costs({space.command(subcommand, small_file) + entry,
                                     space.command(subcommand, large_file) + entry},
                                    options.long_rounds);
    const ProcessCost& small = costs[0];
    const ProcessCost& large = costs[1];
    print_row({std::string(shape.name), subcommand + (entry.empty() ? ", no entry" : ""),
               milliseconds_of(small), milliseconds_of(large),
               figure(large.seconds / small.seconds), figure(small.megabytes),
               figure(large.megabytes), figure(large.megabytes / small.megabytes),
               phases_text(large)});
  };
  measure("specialize", entry_option());
  measure("specialize", {});
  measure("analyze", entry_option());
}

void measure_threads(const SelfOptions& options, const std::string& name,
                     const GeneratedProgram& program) {
  const Workspace space(options);
  const std::string file = space.write(name, program);
  for (const std::string subcommand : subcommands) {
    const auto with_jobs = [&](const std::string& jobs) {
      return space.command(subcommand, file, space.path("jobs" + jobs)) +
             CommandLine{"--jobs", jobs};
    };
    const auto costs = median_costs({with_jobs("1"), with_jobs("2")}, options.long_rounds);
    space.require_same("jobs1", "jobs2");
    print_row({name, subcommand, milliseconds_of(costs[0]), milliseconds_of(costs[1]),
               figure(costs[0].seconds / costs[1].seconds), phases_text(costs[0]),
               phases_text(costs[1])});
  }
}

// Each round starts with an empty cache.
void measure_edit(const SelfOptions& options, const std::string& subcommand) {
  const Workspace space(options);
  constexpr std::array<const char*, 4> runs{"no cache", "cold", "unchanged", "one edit"};
  std::array<std::vector<ProcessCost>, runs.size()> costs;
  for (std::size_t round = 0; round < options.long_rounds; ++round) {
    GeneratedProgram program = modules_in_a_chain(options.modules, options.clauses / scale_factor);
    const std::string file = space.write("edited", program);
    const CommandLine cached = space.command(subcommand, file, space.path("cached")) +
                               CommandLine{"--cache", space.path(fmt::format("cache{}", round))};
    costs[1].push_back(cost_of(cached));
    costs[2].push_back(cost_of(cached));
    edit_module(program[program.size() / 2]);
    space.write("edited", program);
    costs[3].push_back(cost_of(cached));
    costs[0].push_back(cost_of(space.command(subcommand, file, space.path("uncached"))));
    space.require_same("cached", "uncached");
  }
  for (std::size_t i = 0; i < runs.size(); ++i) {
    const ProcessCost cost = median_cost(costs[i]);
    const double redone = cost.statistic("modules_" + subcommand + "d");
    print_row({subcommand, runs[i], milliseconds_of(cost), fmt::format("{:.0f}", redone),
               phases_text(cost)});
  }
}

}  // namespace

void measure_start(const SelfOptions& options) {
  print_heading("Specializing, against `swipl` starting and loading the file",
                {"Problems", "Burnish, ms", "`swipl`, ms", "Ratio", "Of CPU time", "Phases, ms"});
  if (!options.dppd_folder.empty()) measure_suite(options, "dppd", dppd_suite(options.dppd_folder));
  measure_suite(options, "workloads", own_suite());
}

void measure_scale(const SelfOptions& options) {
  print_heading(
      fmt::format("From {} to {} clauses", options.clauses / scale_factor, options.clauses),
      {"Shape", "Command", "Small, ms", "Large, ms", "Ratio", "Small, MB", "Large, MB", "Ratio",
       "Phases of the large, ms"});
  for (const ProgramShape& shape : program_shapes()) {
    if (options.shapes.empty() || std::ranges::count(options.shapes, shape.name) > 0)
      measure_shape(options, shape);
  }
}

void measure_jobs(const SelfOptions& options) {
  const std::size_t clauses = options.clauses / 2;
  print_heading(fmt::format("Threads, with {} clauses in {} modules", clauses, options.modules),
                {"Imports", "Command", "One, ms", "Two, ms", "Speed-up", "Phases with one, ms",
                 "Phases with two, ms"});
  measure_threads(options, "star", modules_side_by_side(options.modules, clauses));
  measure_threads(options, "chain", modules_in_a_chain(options.modules, clauses));
}

void measure_cache(const SelfOptions& options) {
  print_heading(fmt::format("The cache, with {} clauses in a chain of {} modules",
                            options.clauses / scale_factor, options.modules),
                {"Command", "Run", "Time, ms", "Modules redone", "Phases, ms"});
  for (const char* subcommand : subcommands) measure_edit(options, subcommand);
}

}  // namespace burnish
