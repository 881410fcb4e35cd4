#include "random/options.hpp"

#include "analysis/analysis.hpp"
#include "harness/case_file.hpp"

namespace burnish::fuzz {

void choose_options(Dice& dice, Sample& sample) {
  const UnfoldRule rule = dice.pick(
      {UnfoldRule::determinate, UnfoldRule::balanced, UnfoldRule::balanced, UnfoldRule::eager});
  sample.options = {"--unfold " + std::string(rule_name(rule))};
  const auto limit = [&](const std::string& flag, int high) {
    if (dice.chance(6)) sample.options.push_back(flag + std::to_string(dice.between(1, high)));
  };
  limit("--max-steps ", 200);
  limit("--max-term-size ", 20);
  limit("--max-code-size ", 60);
  if (dice.chance(12)) sample.options.emplace_back("--keep-general");
  if (dice.chance(8)) sample.options.emplace_back("--keep-loops");
  // Dice of its own, so that a new domain changes no program.
  const std::string_view domain = Dice(~sample.seed).pick(domain_names());
  sample.options.push_back("--domain " + std::string(domain));
  // Few of these programs run long enough for the static machine to start by itself.
  if (Dice(sample.seed << 1U).chance(40)) sample.options.emplace_back("--machine-at-once");
  sample.optimise_unify = dice.chance(85) || sample.dialect != Dialect::swi;
}

}  // namespace burnish::fuzz
