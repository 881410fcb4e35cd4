// What only a host program gives to a run.
#pragma once

#include <atomic>
#include <string>
#include <vector>

#include "assertions/evaluation.hpp"
#include "program/given_text.hpp"

namespace burnish {

struct HostBuiltin {
  std::string name;
  std::uint32_t arity = 0;
  HostEvaluator evaluator;
};

struct HostInput {
  std::vector<GivenText> entries;  // after those of the request; each has one term
  std::vector<HostBuiltin> builtins;
  const std::atomic<bool>* is_cancelled = nullptr;  // once it is set, the run throws Cancelled
};

}  // namespace burnish
