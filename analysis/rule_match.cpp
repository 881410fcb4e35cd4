#include "analysis/rule_match.hpp"

namespace burnish {
namespace {

std::uint64_t hash_of_rule(const Code& code, std::uint32_t rule) {
  std::uint64_t hash = 0;
  for (const Step& step : steps_of_rule(code, rule))
    hash = mix_hash(hash, step.term ? step.term.hash() : 0);
  return hash;
}

bool are_same_rules(const Code& left, std::uint32_t left_rule, const Code& right,
                    std::uint32_t right_rule) {
  const StepId shift = right.starts[right_rule] - left.starts[left_rule];
  const auto same_edge = [&](const Edge& a, const Edge& b) {
    return a.dying == b.dying && b.target == (a.target == no_step ? no_step : a.target + shift);
  };
  return std::ranges::equal(steps_of_rule(left, left_rule), steps_of_rule(right, right_rule),
                            [&](const Step& a, const Step& b) {
                              return a.kind == b.kind && a.term == b.term &&
                                     a.aliasing == b.aliasing && same_edge(a.next, b.next) &&
                                     same_edge(a.alternative, b.alternative);
                            });
}

}  // namespace

std::span<const Step> steps_of_rule(const Code& code, std::uint32_t rule) {
  const std::size_t end = rule + 1 < code.starts.size() ? code.starts[rule + 1] : code.steps.size();
  return std::span(code.steps).first(end).subspan(code.starts[rule]);
}

RuleMatch match_rules(const Code& old_code, const Code& new_code) {
  std::unordered_multimap<std::uint64_t, std::uint32_t> unmatched;
  for (std::uint32_t rule = 0; rule < old_code.starts.size(); ++rule)
    unmatched.emplace(hash_of_rule(old_code, rule), rule);
  RuleMatch match;
  for (std::uint32_t rule = 0; rule < new_code.starts.size(); ++rule) {
    const std::uint64_t hash = hash_of_rule(new_code, rule);
    const auto has_hash = [&](auto place) {
      return place != unmatched.end() && place->first == hash;
    };
    auto old = unmatched.find(hash);
    while (has_hash(old) && !are_same_rules(old_code, old->second, new_code, rule)) ++old;
    match.old_rules.push_back(has_hash(old) ? old->second : RuleMatch::none);
    if (has_hash(old)) unmatched.erase(old);
  }
  match.has_all_old_rules = unmatched.empty();
  return match;
}

}  // namespace burnish
