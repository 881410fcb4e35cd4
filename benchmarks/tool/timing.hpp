// Measures the work of programs: CPU time in either Prolog, and inferences in SWI-Prolog.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/check/prolog.hpp"

namespace burnish {

struct Effort {
  int processes = 3;     // fresh ones for each program, since the layout of memory affects speed
  double seconds = 0.3;  // of rounds, for each set of processes
};

// How to start a worker, and the commands that get it ready.
struct Contestant {
  std::vector<std::string> arguments;
  std::vector<std::string> preparation;
};

Contestant in_swi(const Script& script);
Contestant as_native(const std::string& executable, const std::vector<Query>& queries);

// Builds a worker with gplc. Returns the compiler's words if it refuses.
std::optional<std::string> compile_native(const std::vector<std::string>& files,
                                          const std::string& executable);

// For each, the CPU seconds of one run through all its queries. The first gets its best time, and
// the others follow by the median ratio of neighbouring turns, which a change in the machine's
// speed hardly moves.
std::vector<double> time_in_turns(const std::vector<Contestant>& contestants, const Effort& effort);

// For each script, the inferences of one run through all its queries. One process forks for all.
std::vector<double> count_inferences(const std::vector<Script>& scripts);

}  // namespace burnish
