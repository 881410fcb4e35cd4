#include "cli/check/prolog.hpp"

#include <filesystem>
#include <span>
#include <stdexcept>

#include "cli/check/driver.hpp"
#include "cli/scratch.hpp"

namespace burnish {
namespace {

// Starting the Prolog must not use up a short time limit.
constexpr double start_up_seconds = 60;

enum class Mode : std::uint8_t { trace, time };

std::string_view without_full_stop(std::string_view goal) {
  goal = goal.substr(0, goal.find_last_not_of(" \t\r\n") + 1);
  if (goal.ends_with('.') && !goal.ends_with("0'.")) goal.remove_suffix(1);
  return goal;
}

template <class Items, class Write>
std::string list_of(const Items& items, Write write) {
  std::string text = "[";
  for (const auto& item : items) text += (text.size() > 1 ? "," : "") + write(item);
  return text + "]";
}

std::string byte_list(std::string_view text) {
  return list_of(text, [](char c) { return std::to_string(static_cast<unsigned char>(c)); });
}

std::string job_term(const Script& script, Mode mode) {
  const auto file_term = [](const std::string& file) {
    return byte_list(std::filesystem::absolute(file).string());
  };
  const auto query_term = [mode](Query query) {
    if (mode == Mode::time && query.setup.empty()) query.setup = "true";
    return byte_list(query.text() + "\n.\n");
  };
  return "job(" + list_of(script.files, file_term) + "," +
         byte_list(script.module.empty() ? "user" : script.module) + "," +
         list_of(script.queries, query_term) + ")\n";
}

std::string jobs_term(std::span<const Script> scripts, const PrologOptions& options, Mode mode) {
  return std::string("jobs(settings(") + (mode == Mode::time ? "time," : "trace,") +
         std::to_string(options.max_answers) + (options.optimise_unify ? ",true)," : ",false),") +
         list_of(scripts, [mode](const Script& script) { return job_term(script, mode); }) + ").\n";
}

Command driver_command(const ScratchFolder& scratch, const std::string& jobs,
                       const PrologOptions& options) {
  const bool swi = options.dialect == Dialect::swi;
  const std::string driver = scratch.write("driver.pl", swi ? swi_driver : gnu_driver);
  const std::string start = "atom_codes(Jobs, " + byte_list(scratch.write("jobs.pl", jobs)) + "), ";
  Command command;
  if (swi) {
    command.arguments = {"swipl", "-q", "-f", "none", "--no-packs", "--no-tty"};
    for (const std::string& path : options.search_paths) {
      command.arguments.insert(command.arguments.end(), {"-p", path});
    }
    command.arguments.insert(command.arguments.end(),
                             {"--on-error=print", "--on-warning=print", "-t", "halt(1)", "-g",
                              start + "'$check':'$check_main'(Jobs)", driver});
    command.environment = {"LC_ALL=C.UTF-8"};
  } else {
    command.arguments = {"gprolog", "--init-goal",
                         "atom_codes(Driver, " + byte_list(driver) + "), consult(Driver), " +
                             start + "'$check_main'(Jobs)"};
    command.environment = {"LINEDIT=gui=no", "BURNISH_BYTE_CODE=" + scratch.path() + "/code.wbc"};
  }
  return command;
}

void require_installed(Dialect dialect) {
  if (dialect == Dialect::swi && !is_installed("swipl")) {
    throw std::runtime_error("swipl is not in PATH; install SWI-Prolog (Debian: swi-prolog-nox)");
  }
  if (dialect != Dialect::swi && !is_installed("gprolog")) {
    throw std::runtime_error("gprolog is not in PATH; install GNU Prolog (Debian: gprolog)");
  }
}

// Runs at least the first script. One that runs out of time takes the process with it.
std::vector<Transcript> run_some(std::span<const Script> scripts, const PrologOptions& options,
                                 Mode mode) {
  const ScratchFolder scratch;
  Command command = driver_command(scratch, jobs_term(scripts, options, mode), options);
  command.heartbeat = driver_heartbeat;
  command.is_watched = true;
  command.time_limit_seconds = options.time_limit_seconds;
  command.seconds_to_first_heartbeat = start_up_seconds;
  const ProcessResult result = run_process(command);
  std::vector<Transcript> transcripts = read_transcripts(result);
  if (transcripts.empty()) {
    throw std::runtime_error(command.arguments[0] + " did not start: " + result.out + result.err);
  }
  return transcripts;
}

}  // namespace

std::string Query::text() const {
  std::string bare(without_full_stop(goal));
  if (setup.empty()) return bare;
  return "(" + std::string(without_full_stop(setup)) + "), (" + bare + ")";
}

std::vector<Transcript> run_scripts(const std::vector<Script>& scripts,
                                    const PrologOptions& options) {
  require_installed(options.dialect);
  std::vector<Transcript> all;
  while (all.size() < scripts.size()) {
    for (Transcript& one : run_some(std::span(scripts).subspan(all.size()), options, Mode::trace)) {
      all.push_back(std::move(one));
    }
  }
  return all;
}

std::vector<double> time_script(const Script& script, const PrologOptions& options) {
  require_installed(options.dialect);
  std::vector<double> seconds;
  Script rest = script;
  while (!rest.queries.empty()) {
    const std::vector<Trace> traces = run_some({&rest, 1}, options, Mode::time).front().queries;
    if (traces.empty()) break;
    for (const Trace& trace : traces) seconds.push_back(trace.seconds);
    rest.queries.erase(rest.queries.begin(), rest.queries.begin() + std::ssize(traces));
  }
  seconds.resize(script.queries.size());
  return seconds;
}

}  // namespace burnish
