// Specializes samples and compares each with its residual program.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>

#include "cli/check/compare.hpp"
#include "cli/scratch.hpp"
#include "random/sample.hpp"

namespace burnish::fuzz {

inline constexpr std::size_t max_answers = 25;

struct Trial {
  // If the specializer reports an error, crashes or hangs, that is the difference.
  Verdict verdict;
  std::string residual;
  std::map<std::string, std::uint64_t> statistics;
};

std::vector<Trial> run_trials(std::span<const Sample> samples, double time_limit_seconds);

// Writes the sample's files into a folder of the scratch, and returns the path of the root's.
std::string write_sample(const ScratchFolder& scratch, const std::string& folder,
                         const Sample& sample);

}  // namespace burnish::fuzz
