// Totals, geometric means and worst cases of a group.
#include <algorithm>
#include <cmath>

#include "result.hpp"

namespace burnish {
namespace {

enum class Worst : std::uint8_t { lowest, highest };

struct Measure {
  const char* key;
  const char* title;
  Costs Result::*costs;
  Ratio (Costs::*ratio)() const;
  Worst worst;
  Ratio after_failure;
};

Summary summarize(const Measure& measure, const std::vector<Result>& results) {
  Summary summary{measure.key, measure.title};
  double logarithms = 0;
  for (const Result& result : results) {
    const Ratio ratio =
        result.failure.empty() ? ((result.*measure.costs).*measure.ratio)() : measure.after_failure;
    if (!ratio) continue;
    logarithms += std::log(*ratio);
    const bool is_worse =
        measure.worst == Worst::lowest ? *ratio < summary.worst : *ratio > summary.worst;
    if (++summary.count == 1 || is_worse) {
      summary.worst = *ratio;
      summary.worst_name = result.name;
    }
  }
  summary.geometric_mean = std::exp(logarithms / std::max(1.0, static_cast<double>(summary.count)));
  return summary;
}

}  // namespace

std::size_t Group::failures() const {
  return static_cast<std::size_t>(
      std::count_if(results.begin(), results.end(),
                    [](const Result& result) { return !result.failure.empty(); }));
}

Costs Group::total_bytes() const {
  Costs total;
  for (const Result& result : results) {
    total.original += result.bytes.original;
    total.residual += result.bytes.residual;
  }
  return total;
}

std::size_t Group::total_bytes_with_layout() const {
  std::size_t total = 0;
  for (const Result& result : results) total += result.bytes_with_layout;
  return total;
}

std::vector<Summary> Group::summaries() const {
  const std::vector<Measure> measures{
      {"swi_speed_up", "speed-up", &Result::swi_seconds, &Costs::speed_up, Worst::lowest, 1.0},
      {"swi_speed_up_by_hand", "speed-up by hand", &Result::swi_seconds, &Costs::speed_up_by_hand,
       Worst::lowest},
      {"swi_times_by_hand", "time / by hand", &Result::swi_seconds, &Costs::times_by_hand,
       Worst::highest},
      {"native_speed_up", "native speed-up", &Result::native_seconds, &Costs::speed_up,
       Worst::lowest},
      {"native_times_by_hand", "native time / by hand", &Result::native_seconds,
       &Costs::times_by_hand, Worst::highest},
      {"inference_growth", "inferences / original", &Result::inferences, &Costs::growth,
       Worst::highest},
      {"code_growth", "code / original", &Result::bytes, &Costs::growth, Worst::highest}};
  std::vector<Summary> all;
  for (const Measure& measure : measures) {
    if (Summary one = summarize(measure, results); one.count > 0) all.push_back(std::move(one));
  }
  return all;
}

}  // namespace burnish
