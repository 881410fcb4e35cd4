// Specializes samples and compares each with its residual program.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>

#include "cli/check/compare.hpp"
#include "random/sample.hpp"

namespace burnish::fuzz {

struct Trial {
  // If the specializer reports an error, crashes or hangs, that is the difference.
  Verdict verdict;
  std::string residual;
  std::map<std::string, std::uint64_t> statistics;
};

std::vector<Trial> run_trials(std::span<const Sample> samples, double time_limit_seconds);

// Whether the original gives other answers when SWI-Prolog's optimise_unify flag is off.
bool depends_on_optimise_unify(const Sample& sample, double time_limit_seconds);

}  // namespace burnish::fuzz
