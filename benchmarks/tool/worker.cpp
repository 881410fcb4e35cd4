// Starts a worker with a pipe in each direction.
#include "worker.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <string_view>
#include <system_error>

namespace burnish {
namespace {

constexpr int command_descriptor = 3;
constexpr int reply_descriptor = 4;
constexpr int reply_limit_milliseconds = 60'000;

std::array<int, 2> open_pipe() {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot open a pipe");
  }
  return ends;
}

// Returns an error number, or 0. `replies` was opened second, so the first copy cannot replace it.
int spawn_worker(pid_t& process, std::vector<std::string>& arguments, int commands, int replies) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (const int standard : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    posix_spawn_file_actions_addopen(&actions, standard, "/dev/null", O_RDWR, 0);
  }
  posix_spawn_file_actions_adddup2(&actions, commands, command_descriptor);
  posix_spawn_file_actions_adddup2(&actions, replies, reply_descriptor);
  std::vector<char*> words;
  words.reserve(arguments.size() + 1);
  for (std::string& argument : arguments) words.push_back(argument.data());
  words.push_back(nullptr);
  const int error = posix_spawnp(&process, words.front(), &actions, nullptr, words.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

}  // namespace

Worker::Worker(std::vector<std::string> arguments) {
  const std::array<int, 2> commands = open_pipe();
  const std::array<int, 2> replies = open_pipe();
  commands_ = commands[1];
  replies_ = replies[0];
  const int error = spawn_worker(process_, arguments, commands[0], replies[1]);
  close(commands[0]);
  close(replies[1]);
  if (error == 0) return;
  close(commands_);
  close(replies_);
  throw std::system_error(error, std::generic_category(), "cannot start " + arguments.front());
}

Worker::~Worker() {
  kill(process_, SIGKILL);
  waitpid(process_, nullptr, 0);
  close(commands_);
  close(replies_);
}

double Worker::ask(const std::string& command) const {
  const auto no_reply = [&] {
    return std::runtime_error("the timed program gave no reply to " + command.substr(0, 200));
  };
  const std::string line = command + ".\n";
  for (std::string_view rest = line; !rest.empty();) {
    const ssize_t written = write(commands_, rest.data(), rest.size());
    if (written <= 0) throw no_reply();
    rest.remove_prefix(static_cast<std::size_t>(written));
  }
  std::string reply;
  for (char next = 0; next != '\n'; reply += next) {
    pollfd ready{replies_, POLLIN, 0};
    if (poll(&ready, 1, reply_limit_milliseconds) != 1 || read(replies_, &next, 1) != 1) {
      throw no_reply();
    }
  }
  return std::stod(reply);
}

}  // namespace burnish
