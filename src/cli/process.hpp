// Runs another program without a shell, and collects what it writes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace burnish {

struct Command {
  std::vector<std::string> arguments;     // the first is the program, looked up in PATH
  std::string input;                      // all of its standard input
  double time_limit_seconds = 60;         // of wall time
  std::string directory;                  // where it runs; empty for the current one
  std::vector<std::string> environment;   // "NAME=value", over the inherited ones
  std::string heartbeat;                  // this text on standard output restarts the time limit
  double seconds_to_first_heartbeat = 0;  // if longer than the time limit
  std::size_t max_output = std::size_t{256} << 20U;  // bytes on both streams together
  bool is_watched = false;  // what it starts ends even if the caller is killed; costs a process
};

enum class Ending : std::uint8_t { exited, signalled, timed_out, too_much_output, not_started };

struct ProcessResult {
  Ending ending = Ending::not_started;
  int status = -1;  // the exit status or the signal
  std::string out;
  std::string err;     // if the program did not start, the reason
  double seconds = 0;  // of wall time, until it ended or closed its streams
  double cpu_seconds = 0;
  std::size_t peak_bytes = 0;  // of resident memory, and at least what the caller has

  bool succeeded() const { return ending == Ending::exited && status == 0; }
};

// The program gets a process group of its own, and none of that group outlives the call. Throws
// Interrupted after a deferred interruption.
ProcessResult run_process(const Command& command);

// Whether PATH holds a program of this name.
bool is_installed(const std::string& program);

}  // namespace burnish
