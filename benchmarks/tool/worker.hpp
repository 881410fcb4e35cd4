// A Prolog process that stays alive between rounds of timing. See worker.pl for its commands.
#pragma once

#include <sys/types.h>

#include <string>
#include <vector>

namespace burnish {

// What the process writes is dropped. Failures are thrown as std::runtime_error.
class Worker {
 public:
  explicit Worker(std::vector<std::string> arguments);
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  ~Worker();

  // Sends a term, and waits for the number that answers it.
  double ask(const std::string& command) const;

 private:
  pid_t process_ = 0;
  int commands_ = -1;
  int replies_ = -1;
};

}  // namespace burnish
