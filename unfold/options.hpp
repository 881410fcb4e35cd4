#pragma once

#include <cstddef>
#include <cstdint>

namespace burnish {

enum class UnfoldRule : std::uint8_t {
  determinate,  // unfold a call only if one clause is left to try
  balanced,     // also unfold choices where that decides something or stays small
  eager,        // unfold every choice that the whistle and the budgets allow
};

enum class SafetyCheck : std::uint8_t {
  none,
  purity,     // only pure goals are jumped over
  cut_scope,  // a clause with a cut inside keeps a scope of its own
  freshness,  // a variable that an emitted goal mentions is no longer fresh
};

struct UnfoldOptions {
  UnfoldRule rule = UnfoldRule::balanced;
  bool keep_loops = false;  // never end where the original loops without effect

  // When a budget is spent, goals are generalized, and the program stays right.
  std::size_t max_steps =
      20'000'000;  // unfolding work, beyond a share for each clause of the input
  std::size_t max_term_size = 100'000;  // nodes of a term that specialization builds
  std::size_t max_code_size = 200'000;  // nodes of residual code, beyond twice the input's

  bool records_derivations = false;  // it changes no code

  // These two are for tests, and for measuring what the defaults save.
  // A shorter call is left to the unfolder, whose code shares what its answers have in common.
  std::size_t steps_before_machine = 2000;
  bool keeps_ancestor_lists = false;  // each goal has a list of its own, in the place of the stack

  // Gives wrong code, to show that the tests would notice. No command or host can set it.
  SafetyCheck switched_off = SafetyCheck::none;
};

}  // namespace burnish
