#include "cli/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <optional>
#include <string_view>
#include <system_error>

#include "cli/interruption.hpp"
#include "term/descriptor.hpp"

namespace burnish {
namespace {

struct Pipe {
  Pipe() {
    std::array<int, 2> ends{};
    if (::pipe2(ends.data(), O_CLOEXEC) != 0) return;
    reader = Descriptor(ends[0]);
    writer = Descriptor(ends[1]);
  }
  Descriptor reader;
  Descriptor writer;
};

std::string find_program(const std::string& program) {
  if (program.find('/') != std::string::npos) return program;
  const char* path = std::getenv("PATH");
  std::string_view rest = path != nullptr ? path : "/usr/bin:/bin";
  while (!rest.empty()) {
    const std::string_view folder = rest.substr(0, rest.find(':'));
    rest.remove_prefix(std::min(rest.size(), folder.size() + 1));
    std::string candidate = std::string(folder.empty() ? "." : folder) + "/" + program;
    struct stat about {};
    if (::stat(candidate.c_str(), &about) == 0 && S_ISREG(about.st_mode) &&
        ::access(candidate.c_str(), X_OK) == 0) {
      return candidate;
    }
  }
  return {};
}

std::vector<std::string> merged_environment(const std::vector<std::string>& overrides) {
  std::vector<std::string> merged = overrides;
  for (char** setting = environ; *setting != nullptr; ++setting) {
    const std::string_view text = *setting;
    const std::string_view name = text.substr(0, text.find('=') + 1);
    const auto sets_name = [&](const std::string& other) { return other.starts_with(name); };
    if (std::none_of(overrides.begin(), overrides.end(), sets_name)) merged.emplace_back(text);
  }
  return merged;
}

std::vector<char*> null_terminated(std::vector<std::string>& strings) {
  std::vector<char*> pointers;
  pointers.reserve(strings.size() + 1);
  for (std::string& text : strings) pointers.push_back(text.data());
  pointers.push_back(nullptr);
  return pointers;
}

// A process that kills a group when this one dies, which it sees by the end of a pipe.
class Watchdog {
 public:
  explicit Watchdog(pid_t group) : id_(life_.reader.is_open() ? ::fork() : -1) {
    if (id_ != 0) return;
    ::setsid();
    ::dup2(life_.reader.get(), STDIN_FILENO);
    ::closefrom(STDOUT_FILENO);
    char byte = 0;
    while (::read(STDIN_FILENO, &byte, 1) < 0 && errno == EINTR) continue;
    ::kill(-group, SIGKILL);
    ::_exit(0);
  }
  Watchdog(const Watchdog&) = delete;
  Watchdog& operator=(const Watchdog&) = delete;
  ~Watchdog() {
    if (id_ < 0) return;
    ::kill(id_, SIGKILL);
    while (::waitpid(id_, nullptr, 0) < 0 && errno == EINTR) continue;
  }

 private:
  Pipe life_;
  pid_t id_;
};

class Child {
 public:
  explicit Child(const Command& command) : command_(command) {}

  ProcessResult run() {
    if (const int error = start(); error != 0) {
      result_.err =
          "cannot run " + command_.arguments[0] + ": " + std::generic_category().message(error);
      return result_;
    }
    std::optional<Watchdog> watchdog;
    if (command_.is_watched) watchdog.emplace(id_);
    const Ending ending = watch();
    ::kill(-id_, SIGKILL);
    watchdog.reset();
    const int status = reap();
    throw_if_interrupted();
    const bool signalled = WIFSIGNALED(status);
    result_.ending = ending == Ending::exited && signalled ? Ending::signalled : ending;
    result_.status = signalled ? WTERMSIG(status) : WEXITSTATUS(status);
    return std::move(result_);
  }

 private:
  using Clock = std::chrono::steady_clock;

  // Returns 0 or an errno.
  int start() {
    const std::string program = find_program(command_.arguments[0]);
    if (program.empty()) return ENOENT;
    std::vector<std::string> arguments = command_.arguments;
    std::vector<std::string> environment = merged_environment(command_.environment);
    const std::vector<char*> argv = null_terminated(arguments);
    const std::vector<char*> envp = null_terminated(environment);
    // A file, unlike a pipe, cannot block or signal us when the child does not read it.
    const Descriptor input(::memfd_create("input", MFD_CLOEXEC));
    Pipe failure;
    if (!input.is_open() || !failure.reader.is_open() || !out_.reader.is_open() ||
        !err_.reader.is_open()) {
      return EMFILE;
    }
    if (!write_all(input.get(), command_.input) || ::lseek(input.get(), 0, SEEK_SET) != 0)
      return errno;
    started_ = Clock::now();
    id_ = ::fork();
    if (id_ < 0) return errno;
    if (id_ == 0) {
      if (enter(input)) ::execve(program.c_str(), argv.data(), envp.data());
      const int error = errno;
      ::_exit(::write(failure.writer.get(), &error, sizeof error) > 0 ? 127 : 126);
    }
    failure.writer.close();
    out_.writer.close();
    err_.writer.close();
    int error = 0;
    while (::read(failure.reader.get(), &error, sizeof error) < 0 && errno == EINTR) continue;
    if (error != 0) reap();
    return error;
  }

  // Runs in the child. Its own group gets no Ctrl-C, so it asks to die with its parent.
  bool enter(const Descriptor& input) const {
    return ::setsid() >= 0 && ::prctl(PR_SET_PDEATHSIG, SIGKILL) == 0 &&
           ::dup2(input.get(), STDIN_FILENO) >= 0 &&
           ::dup2(out_.writer.get(), STDOUT_FILENO) >= 0 &&
           ::dup2(err_.writer.get(), STDERR_FILENO) >= 0 &&
           (command_.directory.empty() || ::chdir(command_.directory.c_str()) == 0);
  }

  Ending watch() {
    Clock::time_point since = Clock::now();
    double limit = std::max(command_.time_limit_seconds, command_.seconds_to_first_heartbeat);
    while (true) {
      const bool exited = has_exited();
      const bool open = out_.reader.is_open() || err_.reader.is_open();
      const std::size_t seen = result_.out.size();
      const bool active = collect(exited ? 0 : (open ? 20 : 1));
      if (open) result_.seconds = std::chrono::duration<double>(Clock::now() - started_).count();
      if ((exited && !active) || is_interrupted()) return Ending::exited;
      if (result_.out.size() + result_.err.size() > command_.max_output) {
        return Ending::too_much_output;
      }
      if (has_heartbeat_after(seen)) {
        since = Clock::now();
        limit = command_.time_limit_seconds;
      }
      const std::chrono::duration<double> waited = Clock::now() - since;
      if (waited.count() > limit) {
        return exited ? Ending::exited : Ending::timed_out;
      }
    }
  }

  bool has_heartbeat_after(std::size_t seen) const {
    const std::string& beat = command_.heartbeat;
    return !beat.empty() &&
           result_.out.find(beat, seen - std::min(seen, beat.size() - 1)) != std::string::npos;
  }

  bool collect(int milliseconds) {
    std::array<pollfd, 2> waits{{{out_.reader.get(), POLLIN, 0}, {err_.reader.get(), POLLIN, 0}}};
    if (::poll(waits.data(), waits.size(), milliseconds) <= 0) return false;
    if (waits[0].revents != 0) read_some(out_.reader, result_.out);
    if (waits[1].revents != 0) read_some(err_.reader, result_.err);
    return true;
  }

  void read_some(Descriptor& from, std::string& to) {
    const ssize_t count = ::read(from.get(), buffer_.data(), buffer_.size());
    if (count > 0) {
      to.append(buffer_.data(), static_cast<std::size_t>(count));
    } else if (count == 0 || errno != EINTR) {
      from.close();
    }
  }

  // Leaves the child unreaped, so that its group's number stays ours until the group is killed.
  bool has_exited() const {
    siginfo_t about{};
    return ::waitid(P_PID, static_cast<id_t>(id_), &about, WEXITED | WNOHANG | WNOWAIT) != 0 ||
           about.si_pid != 0;
  }

  int reap() {
    int status = 0;
    rusage usage{};
    while (::wait4(id_, &status, 0, &usage) < 0 && errno == EINTR) continue;
    for (const timeval& time : {usage.ru_utime, usage.ru_stime})
      result_.cpu_seconds +=
          static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
    result_.peak_bytes = static_cast<std::size_t>(usage.ru_maxrss) * 1024;
    return status;
  }

  const Command& command_;
  Pipe out_;
  Pipe err_;
  pid_t id_ = -1;
  Clock::time_point started_;
  std::vector<char> buffer_ = std::vector<char>(std::size_t{1} << 16U);
  ProcessResult result_;
};

}  // namespace

ProcessResult run_process(const Command& command) {
  if (command.arguments.empty()) return {.err = "no program to run"};
  return Child(command).run();
}

bool is_installed(const std::string& program) { return !find_program(program).empty(); }

}  // namespace burnish
