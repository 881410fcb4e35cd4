// Measures the work of programs: CPU time in either Prolog, and inferences in SWI-Prolog.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/check/prolog.hpp"

namespace burnish {

struct Effort {
  int processes = 3;  // fresh ones for each program, since the layout of memory affects speed
  int rounds = 6;     // in each process
  double round_seconds = 0.015;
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

// For each, the CPU seconds of one run through all its queries. They take turns, so that a spell of
// noise falls on all alike, and the best round of each counts.
std::vector<double> best_seconds(const std::vector<Contestant>& contestants, const Effort& effort);

// For each script, the inferences of one run through all its queries. One process forks for all.
std::vector<double> count_inferences(const std::vector<Script>& scripts);

}  // namespace burnish
