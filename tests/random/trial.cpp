#include "random/trial.hpp"

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <filesystem>
#include <sstream>
#include <system_error>
#include <tuple>

#include "harness/judge.hpp"

namespace burnish::fuzz {
namespace {

constexpr rlim_t specializer_cpu_seconds = 20;

void specialize_to_folder(SpecializeRequest request, const std::string& folder) {
  request.has_text_for_each_module = true;
  const SpecializeResult result = specialize_or_throw(request);
  std::filesystem::create_directory(folder);
  for (const ModuleText& module : std::span(result.modules).subspan(1))
    write_whole_file(folder + module.file_name, module.text);
  write_whole_file(folder + "main.pl", result.text);
}

// Leaves the residual program in PATH.out.pl, one of several modules also in PATH.out/, and the
// statistics or the error in PATH.log.
int specialize_to_files(const std::string& path) {
  try {
    const SpecializeRequest request = read_case_file(path).request;
    const SpecializeResult result = specialize_or_throw(request);
    if (result.files_read.size() > 1) specialize_to_folder(request, path + ".out/");
    std::string log;
    for (const auto& [name, count] : result.statistics) {
      log += std::to_string(count) + " " + name + "\n";
    }
    write_whole_file(path + ".out.pl", result.text);
    write_whole_file(path + ".log", log);
    return 0;
  } catch (const std::exception& problem) {
    write_whole_file(path + ".log", problem.what());
    return 1;
  }
}

// In a fork, so that a crash or a hang is a finding that can be shrunk like any other.
std::optional<Difference> specialize_apart(const std::string& path) {
  const pid_t child = ::fork();
  if (child < 0) throw std::system_error(errno, std::generic_category(), "cannot fork");
  if (child == 0) {
    const rlimit cpu{specializer_cpu_seconds, specializer_cpu_seconds + 1};
    const rlimit no_core{0, 0};
    ::setrlimit(RLIMIT_CPU, &cpu);
    ::setrlimit(RLIMIT_CORE, &no_core);
    ::dup2(::fileno(std::fopen((path + ".err").c_str(), "w")), STDERR_FILENO);
    ::_exit(specialize_to_files(path));
  }
  int status = 0;
  while (::waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
  if (status == 0) return std::nullopt;
  if (WIFEXITED(status)) {
    const std::string message = read_whole_file(path + ".log");
    // Its end tells one error from another, and holds no path.
    const std::size_t start = message.find("error: ");
    const std::string kind = message.substr(start == std::string::npos ? 0 : start, 24);
    return Difference{.kind = "specializer " + kind, .report = message + "\n"};
  }
  const std::string what = WTERMSIG(status) == SIGXCPU
                               ? "hang"
                               : "crash with signal " + std::to_string(WTERMSIG(status));
  return Difference{.kind = what,
                    .report = "specializer " + what + "\n" + read_whole_file(path + ".err")};
}

void read_results(const std::string& path, Trial& trial) {
  trial.residual = read_whole_file(path + ".out.pl");
  std::istringstream log(read_whole_file(path + ".log"));
  std::uint64_t count = 0;
  for (std::string name; log >> count >> std::ws && std::getline(log, name);) {
    trial.statistics[name] += count;
  }
}

// The samples that one Prolog process can take.
struct Batch {
  std::vector<Comparison> comparisons;
  std::vector<Trial*> trials;
};

}  // namespace

std::string write_sample(const ScratchFolder& scratch, const std::string& folder,
                         const Sample& sample) {
  const std::string prefix = folder + '/';
  for (const auto& [name, text] : module_files(sample)) scratch.write(prefix + name, text);
  return scratch.write(prefix + "main.pl", case_file_text(sample));
}

std::vector<Trial> run_trials(std::span<const Sample> samples, double time_limit_seconds) {
  const ScratchFolder scratch;
  std::vector<Trial> trials(samples.size());
  std::map<std::tuple<Dialect, bool, bool>, Batch> batches;
  for (std::size_t i = 0; i < samples.size(); ++i) {
    const std::string path = write_sample(scratch, std::to_string(i), samples[i]);
    trials[i].verdict.difference = specialize_apart(path);
    if (trials[i].verdict.difference) continue;
    read_results(path, trials[i]);
    Batch& batch = batches[{samples[i].dialect, samples[i].optimise_unify, samples[i].uses_clpfd}];
    batch.comparisons.push_back(
        {{{path}, read_case_file(path).queries, samples[i].module}, {path + ".out.pl"}});
    if (std::filesystem::exists(path + ".out/"))
      batch.comparisons.back().residual_files.push_back(path + ".out/main.pl");
    batch.trials.push_back(&trials[i]);
  }
  for (const auto& [setting, batch] : batches) {
    const auto [dialect, optimise_unify, uses_clpfd] = setting;
    const double seconds = time_limit_seconds + (uses_clpfd ? slow_load_seconds : 0);
    const std::vector<Verdict> verdicts =
        compare_all(batch.comparisons, {dialect, seconds, max_answers, optimise_unify, false});
    for (std::size_t i = 0; i < verdicts.size(); ++i) batch.trials[i]->verdict = verdicts[i];
  }
  return trials;
}

}  // namespace burnish::fuzz
