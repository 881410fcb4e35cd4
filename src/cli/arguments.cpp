// The only file that includes CLI11, which is slow to compile.
#include "cli/arguments.hpp"

#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <charconv>
#include <deque>

#include "analysis/analysis.hpp"
#include "api/choices.hpp"

namespace burnish {
namespace {

constexpr std::size_t help_column = 30;
constexpr double longest_time_limit = 1e6;

// `value` holds the default.
template <class Value>
void add_choice(CLI::App& command, const std::string& name, Value& value,
                const Choices<Value>& choices, const std::string& description) {
  std::string names;
  std::string initial;
  for (const auto& [word, meaning] : choices) {
    names += (names.empty() ? "" : "|") + word;
    if (meaning == value) initial = " (default " + word + ")";
  }
  const auto choose = [&value, choices, name, names](const std::string& given) {
    const auto found = std::ranges::find(choices, given, &Choices<Value>::value_type::first);
    if (found == choices.end()) {
      throw CLI::ValidationError(name, "expected " + names + ", but got '" + given + "'");
    }
    value = found->second;
  };
  command.add_option_function<std::string>(name, choose, description + initial)->type_name(names);
}

// CLI11 would read -1 as the largest number, and 010 as eight.
template <class Number>
void add_number(CLI::App& command, const std::string& name, Number& value, Number least,
                Number most, const std::string& description) {
  const auto parse = [&value, name, least, most](const std::string& given) {
    const char* const end = given.data() + given.size();
    const auto [rest, error] = std::from_chars(given.data(), end, value);
    if (error == std::errc() && rest == end && value >= least && value <= most) return;
    const std::string kind = std::is_integral_v<Number> ? "a whole number" : "a number";
    throw CLI::ValidationError(
        name, fmt::format("expected {} from {} to {}, but got '{}'", kind, least, most, given));
  };
  command
      .add_option_function<std::string>(name, parse,
                                        fmt::format("{} (default {})", description, value))
      ->type_name("N");
}

void add_count(CLI::App& command, const std::string& name, std::size_t& value, std::size_t least,
               const std::string& description) {
  add_number(command, name, value, least, largest_budget, description);
}

// An option that takes one value each time, so that files may follow it.
CLI::Option* add_repeatable(CLI::App& command, const std::string& name,
                            std::vector<std::string>& values, const std::string& type,
                            const std::string& description) {
  return command.add_option(name, values, description)->allow_extra_args(false)->type_name(type);
}

CLI::Option* add_path(CLI::App& command, const std::string& name, std::string& path,
                      const std::string& type, const std::string& description) {
  const auto complaint = [](const std::string& given) -> std::string {
    return given.empty() ? "the path is empty" : "";
  };
  return command.add_option(name, path, description)->type_name(type)->check(complaint);
}

CLI::Option* add_output(CLI::App& command, std::string& path) {
  return add_path(command, "-o,--output", path, "FILE", "Write to FILE, not to standard output");
}

void add_quiet(CLI::App& command, bool& is_quiet) {
  command.add_flag("-q,--quiet", is_quiet, "Hide notes, but not warnings or errors");
}

void add_dialect(CLI::App& command, Dialect& dialect) {
  add_choice(command, "--dialect", dialect, dialect_choices(), "The Prolog to read and write for");
}

void add_domain(CLI::App& command, std::string& domain) {
  add_choice(command, "--domain", domain, domain_choices(), "The abstract domain");
}

void add_unfolding(CLI::App& command, UnfoldOptions& options) {
  command.add_flag("--keep-loops", options.keep_loops,
                   "Never end where the original loops without effect");
  add_choice(command, "--unfold", options.rule, unfold_choices(),
             "How readily choices are unfolded");
  add_count(command, "--max-steps", options.max_steps, 0, "Budget of unfolding work");
  add_count(command, "--max-term-size", options.max_term_size, 0, "Budget of nodes in a term");
  add_count(command, "--max-code-size", options.max_code_size, 0, "Budget of nodes of new code");
}

void add_files(CLI::App& command, std::vector<std::string>& files) {
  command.add_option("FILE", files, "The program's source files")->required()->type_name("");
}

void add_assertions(CLI::App& command, std::vector<std::string>& files) {
  add_repeatable(command, "--assertions", files, "FILE", "Read more assertions from FILE");
}

void add_loading(CLI::App& command, LoadOptions& options) {
  command
      .add_option_function<std::vector<std::string>>(
          "--library-path",
          [&options](const std::vector<std::string>& folders) { options.library_paths = folders; },
          "Take SWI-Prolog's library from DIR, not from the installed system")
      ->allow_extra_args(false)
      ->type_name("DIR")
      ->check(CLI::Validator(CLI::ExistingDirectory).description(""));
  const auto add_aliases = [&options](const std::vector<std::string>& definitions) {
    for (const std::string& given : definitions) {
      if (!add_search_paths(options, given))
        throw CLI::ValidationError("--path", "expected ALIAS=DIR, but got '" + given + "'");
    }
  };
  command
      .add_option_function<std::vector<std::string>>(
          "-p,--path", add_aliases, "Look for the program's own files ALIAS(File) in DIR")
      ->allow_extra_args(false)
      ->type_name("ALIAS=DIR");
}

void add_run(CLI::App& command, RunOptions& options) {
  options.jobs = 0;
  add_number(command, "-j,--jobs", options.jobs, std::size_t{0}, most_jobs,
             "Threads at work; 0 is one for each core");
  add_path(command, "--cache", options.cache_folder, "DIR",
           "Keep each module's results in DIR, and redo only what changed");
}

template <class Request>
void add_input(CLI::App& command, Request& request, const std::string& purpose) {
  add_files(command, request.files);
  add_repeatable(command, "-e,--entry", request.entries, "SPEC",
                 "A goal to " + purpose +
                     ", as 'p(a, X)' or 'p(a, X) : ground(X)'.\n"
                     "Without one: the `:- entry` assertions, else the module's\n"
                     "exports, else every predicate");
  add_dialect(command, request.dialect);
  add_assertions(command, request.assertion_files);
  add_loading(command, request.loading);
  add_run(command, request.run);
}

void add_request(CLI::App& command, SpecializeRequest& request) {
  add_input(command, request, "specialize for");
  command.add_flag("--keep-general", request.keep_general,
                   "Keep the entry predicates right for all other calls too");
  add_domain(command, request.domain);
  add_unfolding(command, request.unfolding);
}

CLI::App* add_specialize(CLI::App& app, SpecializeOptions& options) {
  CLI::App* command =
      app.add_subcommand("specialize", "Write a program specialized for its entries");
  add_request(*command, options.request);
  CLI::Option* output = add_output(*command, options.output_file);
  add_path(*command, "--out-dir", options.output_folder, "DIR",
           "Write into DIR, under the name of the module or the first file")
      ->excludes(output);
  add_path(*command, "--depfile", options.depfile, "FILE",
           "Write a rule for make or ninja that names the files that were read");
  add_path(*command, "--report", options.report_file, "FILE",
           "Write a web page that shows what was done, and why");
  command->callback([&options] {
    const bool has_file = !options.output_file.empty() && options.output_file != "-";
    if (!options.depfile.empty() && !has_file && options.output_folder.empty())
      throw CLI::ValidationError("--depfile needs an output file or --out-dir");
  });
  command->add_flag("--explain", options.request.explains,
                    "Say what is left general, why, and what would change that");
  command->add_flag("--stats", options.shows_statistics, "Print statistics to standard error");
  add_quiet(*command, options.is_quiet);
  command->footer(
      "When a budget is spent, goals are generalized and the program stays right.\n\n"
      "Example:\n  burnish specialize power.pl --entry 'power(X, 3, Y)' -o cube.pl");
  return command;
}

CLI::App* add_check(CLI::App& app, CheckOptions& options) {
  CLI::App* command =
      app.add_subcommand("check", "Specialize, then compare both programs in a real Prolog");
  add_request(*command, options.request);
  add_repeatable(*command, "--query", options.queries, "GOAL", "A goal to run on both programs")
      ->required();
  add_number(*command, "--time-limit", options.time_limit_seconds, 0.001, longest_time_limit,
             "Seconds for loading, and for each query");
  add_count(*command, "--max-answers", options.max_answers, 1, "Answers to compare for each query");
  command->footer(
      "This runs the program, with all its side effects, in swipl or gprolog.\n\n"
      "Example:\n  burnish check power.pl --entry 'power(X, 3, Y)' --query 'power(2, 3, Y)'");
  return command;
}

void add_analysis(CLI::App& command, AnalysisOptions& options) {
  add_domain(command, options.domain);
  add_choice(command, "--order", options.order,
             {{"calls", EventOrder::calls_first},
              {"components", EventOrder::components},
              {"oldest", EventOrder::oldest_first},
              {"newest", EventOrder::newest_first}},
             "Which waiting clause is scanned next");
  add_count(command, "--max-variants", options.max_variants, 0,
            "Call patterns of a predicate that are kept apart");
  command
      .add_flag_callback(
          "--merge", [&options] { options.max_variants = 0; },
          "Give one merged pattern for each predicate")
      ->excludes("--max-variants");
  command.add_flag("--goal-independent", options.is_goal_independent,
                   "Give success patterns that hold for all calls");
}

void add_modules(CLI::App& command, AnalyzeRequest& request) {
  add_choice(command, "--modules", request.is_flattened, {{"modular", false}, {"flat", true}},
             "Analyse module by module, or all as one");
  add_choice(command, "--success-policy", request.success_policy,
             {{"under", SuccessPolicy::under}, {"over", SuccessPolicy::over}},
             "What an imported call gives before its analysis");
  command.add_option("--module", request.module, "Analyse this module alone")
      ->type_name("NAME")
      ->excludes("--modules");
  add_choice(command, "--libraries", request.libraries,
             {{"auto", LibraryUse::automatic},
              {"source", LibraryUse::source},
              {"assertions", LibraryUse::assertions}},
             "What tells how library predicates succeed");
}

CLI::App* add_analyze(CLI::App& app, AnalyzeOptions& options) {
  CLI::App* command = app.add_subcommand("analyze", "Infer call and success patterns");
  AnalyzeRequest& request = options.request;
  add_input(*command, request, "analyse from");
  add_choice(*command, "--format", request.format,
             {{"text", ReportFormat::text},
              {"json", ReportFormat::json},
              {"prolog", ReportFormat::prolog}},
             "The form of the report");
  add_analysis(*command, request.analysis);
  add_modules(*command, request);
  command->add_flag_callback(
      "--ignore-unknown-goals", [&request] { request.follows_unknown_goals = false; },
      "Assume that goals which are not known call nothing of the program");
  add_output(*command, options.output_file);
  command->add_flag("--stats", options.shows_statistics, "Print statistics to standard error");
  add_quiet(*command, options.is_quiet);
  command->footer(
      "Example:\n  burnish analyze lists.pl --entry 'app(X, Y, Z) : ground(Z)' --domain def");
  return command;
}

CLI::App* add_purity(CLI::App& app, PurityCommandOptions& options) {
  CLI::App* command = app.add_subcommand("purity", "Infer when calls are pure");
  PurityRequest& request = options.request;
  add_files(*command, request.files);
  command
      ->add_option_function<std::string>(
          "--goal", [&request](const std::string& goal) { request.goal = goal; },
          "Print the properties of this call, as 'p(a, X)' or\n'p(a, X) : integer(X)', in place of "
          "the assertions")
      ->type_name("GOAL");
  add_dialect(*command, request.dialect);
  add_assertions(*command, request.assertion_files);
  add_loading(*command, request.loading);
  add_output(*command, options.output_file);
  add_quiet(*command, options.is_quiet);
  command->footer("Example:\n  burnish purity qsort.pl --goal 'qsort([3, 1, 2], Sorted)'");
  return command;
}

CLI::App* add_print(CLI::App& app, PrintOptions& options) {
  CLI::App* command = app.add_subcommand("print", "Read a program and write it back");
  command->add_option("FILE", options.request.file, "The source file")->required()->type_name("");
  add_dialect(*command, options.request.dialect);
  add_loading(*command, options.request.loading);
  add_output(*command, options.output_file);
  add_quiet(*command, options.is_quiet);
  return command;
}

struct Subcommand {
  std::string_view name;
  CLI::App* (*add)(CLI::App&, Invocation&);
};

template <class Options, auto Add>
CLI::App* add_command(CLI::App& app, Invocation& invocation) {
  return Add(app, invocation.emplace<Options>());
}

constexpr std::array<Subcommand, 5> subcommands{{
    {"specialize", add_command<SpecializeOptions, add_specialize>},
    {"check", add_command<CheckOptions, add_check>},
    {"analyze", add_command<AnalyzeOptions, add_analyze>},
    {"purity", add_command<PurityCommandOptions, add_purity>},
    {"print", add_command<PrintOptions, add_print>},
}};

BadUsage bad_usage(const CLI::App& app, const std::string& problem) {
  const auto commands = app.get_subcommands();
  if (!commands.empty()) {
    return {problem + "\nTry 'burnish " + commands.front()->get_name() + " --help'."};
  }
  const std::vector<std::string> unknown = app.remaining();
  const std::string what =
      unknown.empty() ? "no command given" : "'" + unknown.front() + "' is not a command";
  return {what + "\nTry 'burnish --help'."};
}

}  // namespace

Invocation parse_arguments(int count, const char* const* arguments) {
  CLI::App app("Burnish specializes Prolog programs by partial evaluation.", "burnish");
  app.set_version_flag("--version", "burnish " BURNISH_VERSION, "Print the version and exit");
  app.require_subcommand(1);
  app.get_formatter()->column_width(help_column);
  app.get_formatter()->label("SUBCOMMAND", "COMMAND");
  app.get_formatter()->label("REQUIRED", "(required)");
  app.group("Commands");

  // Setting a command up takes as long as specializing a small program, so only the one that is
  // named is set up.
  const std::string_view first = count > 1 ? arguments[1] : "";
  const bool is_named = std::ranges::count(subcommands, first, &Subcommand::name) > 0;
  std::deque<std::pair<const CLI::App*, Invocation>> offered;
  for (const auto& [name, add] : subcommands) {
    if (is_named && name != first) continue;
    auto& [command, options] = offered.emplace_back();
    command = add(app, options);
  }
  app.footer(
      "'burnish COMMAND --help' describes a command.\n"
      "Exit status: 0 done, 1 bad input or a failed check, 2 bad usage.");

  try {
    app.parse(count, arguments);
  } catch (const CLI::CallForVersion& version) {
    return Information{std::string(version.what()) + '\n'};
  } catch (const CLI::Success&) {
    return Information{app.help()};
  } catch (const CLI::ParseError& problem) {
    return bad_usage(app, problem.what());
  }
  return std::ranges::find_if(offered, [](const auto& one) { return one.first->parsed(); })->second;
}

}  // namespace burnish
