// The table, whose rows are printed as they are measured.
#include <fmt/core.h>

#include "result.hpp"

namespace burnish {
namespace {

constexpr std::string_view row_layout =
    "{:<22}{:>6} |{:>6}{:>6} |{:>7}{:>7}{:>7} |{:>8}{:>8}{:>8}{:>7}{:>6} |{:>8}{:>7}{:>6}\n";

std::string whole(double number) { return number > 0 ? fmt::format("{:.0f}", number) : "-"; }

std::string microseconds(double seconds) {
  return seconds > 0 ? fmt::format("{:.{}f}", seconds * 1e6, seconds < 1e-4 ? 2 : 0) : "-";
}

std::string two_places(Ratio ratio) { return ratio ? fmt::format("{:.2f}", *ratio) : "-"; }

}  // namespace

std::string table_heading(const std::string& group) {
  return fmt::format("\n{:<22}{:>6} | {:<11} | {:<20} | {:<36} | {}\n", "", "spec.", "code bytes",
                     "inferences", "SWI-Prolog, microseconds", "native") +
         fmt::format(row_layout, group, "ms", "orig.", "res.", "orig.", "res.", "hand", "orig.",
                     "res.", "hand", "gain", "/hand", "res.", "gain", "/hand");
}

std::string table_row(const Result& result) {
  if (!result.failure.empty()) return fmt::format("{:<22}{}\n", result.name, result.failure);
  const Costs& swi = result.swi_seconds;
  const Costs& native = result.native_seconds;
  return fmt::format(
      row_layout, result.name, whole(result.specialize_seconds * 1e3), whole(result.bytes.original),
      whole(result.bytes.residual), whole(result.inferences.original),
      whole(result.inferences.residual), whole(result.inferences.by_hand),
      microseconds(swi.original), microseconds(swi.residual), microseconds(swi.by_hand),
      two_places(swi.speed_up()), two_places(swi.times_by_hand()), microseconds(native.residual),
      two_places(native.speed_up()), two_places(native.times_by_hand()));
}

std::string table_summary(const Group& group) {
  const Costs bytes = group.total_bytes();
  std::string text = fmt::format(
      "\n{}: {} of {} behave the same; {:.0f} bytes of code ({} with layout), from {:.0f}\n",
      group.name, group.results.size() - group.failures(), group.results.size(), bytes.residual,
      group.total_bytes_with_layout(), bytes.original);
  for (const Summary& summary : group.summaries()) {
    text += fmt::format("  {:<23}geometric mean of {:>2}: {:>6.2f}   worst: {:>6.2f} {}\n",
                        summary.title, summary.count, summary.geometric_mean, summary.worst,
                        summary.worst_name);
  }
  return text;
}

}  // namespace burnish
