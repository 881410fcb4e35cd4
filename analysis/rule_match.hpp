// Which rules of a changed definition were there before, as far as the engine can tell them apart.
#pragma once

#include "analysis/code.hpp"

namespace burnish {

struct RuleMatch {
  static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();
  std::vector<std::uint32_t> old_rules;  // by new rule: an old one with the same steps, or none
  bool has_all_old_rules = false;
};

RuleMatch match_rules(const Code& old_code, const Code& new_code);

std::span<const Step> steps_of_rule(const Code& code, std::uint32_t rule);

}  // namespace burnish
